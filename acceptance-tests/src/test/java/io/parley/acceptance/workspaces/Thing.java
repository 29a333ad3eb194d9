package io.parley.acceptance.workspaces;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a request can name. */
enum Thing {
    USER_ID("user|destination|add|remove|creator|account|author|follow|friend|member|subscri|who"),
    HANDLE("user|destination|add|remove|text|message|status|pattern"),
    USERNAME("name|confirm|login|^q|test"),
    OPEN_CHANNEL("channel|pool|groups|membership"),
    PRIVATE_CHANNEL("channel|pool"),
    MESSAGE("message|reply|thread|conversation|status|post|favorite"),
    FILE("file|media|image"),
    GROUP("group_id"),
    INVITATION("invitation"),
    WORKSPACE("workspace"),
    TRACK("track"),
    ACTION("action"),
    FILTER("filter"),
    WORD("^q|tag|nickname|poolname|groups");

    private static final List<Thing> NUMBERED = List.of(USER_ID, OPEN_CHANNEL, PRIVATE_CHANNEL, MESSAGE, FILE, GROUP);

    private final Pattern names;

    Thing(String names) {
        this.names = Pattern.compile(names, Pattern.CASE_INSENSITIVE);
    }

    /** What a parameter or field of this name may stand for. An id of no known kind may be of any. */
    static List<Thing> meantBy(String name) {
        List<Thing> known = Stream.of(values())
                .filter(thing -> thing.names.matcher(name).find())
                .toList();
        return known.isEmpty() && name.matches("(.*[_ ])?ids?") ? NUMBERED : known;
    }

    /** A value like this one that names nothing. A status id is even for a post and odd for a message. */
    String unknownLike(String value) {
        return switch (this) {
            case HANDLE -> "@" + USERNAME.unknownLike(value);
            case USERNAME, INVITATION, WORKSPACE, WORD -> "nothing" + name().toLowerCase(Locale.ROOT);
            default -> Long.toString(Long.parseLong(value) + 9_876_540_000_000_000L);
        };
    }
}

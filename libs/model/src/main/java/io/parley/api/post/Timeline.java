package io.parley.api.post;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.parley.text.Hashtag;
import io.parley.text.Unicode;
import java.net.URLEncoder;
import java.util.Locale;

/** A list that {@code posts-service} serves, by the name of its marker: {@code global} or {@code posts:12}. */
public record Timeline(Kind kind, String subject) {
    public static final Timeline GLOBAL = new Timeline(Kind.GLOBAL, "");
    public static final Timeline PERSONAL = new Timeline(Kind.PERSONAL, "");
    public static final Timeline UNIFIED = new Timeline(Kind.UNIFIED, "");

    /** Longer tags are told apart by their start, so that each has a marker and fits an index. */
    private static final int MAX_TAG_LENGTH = 190;

    public enum Kind {
        GLOBAL("global", "/posts/stream/global"),
        PERSONAL("my_stream", "/posts/stream"),
        UNIFIED("unified", "/posts/stream/unified"),
        POSTS("posts:", "/users/{}/posts"),
        MENTIONS("mentions:", "/users/{}/mentions"),
        STARS("stars:", "/users/{}/stars"),
        FOLLOWING("following:", "/users/{}/following"),
        FOLLOWERS("followers:", "/users/{}/followers"),
        TAG("tag:", "/posts/tag/{}"),
        THREAD("thread:", "/posts/{}/replies");

        private final String prefix;
        private final String route;

        Kind(String prefix, String route) {
            this.prefix = prefix;
            this.route = route;
        }

        /** The subject may be spelled in any way that the route takes. */
        public String pathOf(String subject) {
            return route.replace("{}", URLEncoder.encode(subject, UTF_8).replace("+", "%20"));
        }

        public Timeline of(long subjectId) {
            return new Timeline(this, Long.toString(subjectId));
        }

        public Timeline markedBy(String markerName) {
            return new Timeline(this, markerName.substring(prefix.length()));
        }
    }

    public static Timeline ofTag(String tag) {
        String name = (tag.startsWith("#") ? tag.substring(1) : tag).toLowerCase(Locale.ROOT);
        return new Timeline(Kind.TAG, Unicode.prefix(name, MAX_TAG_LENGTH));
    }

    /** The same for every spelling of a hashtag. Each spelling keeps a marker of its own. */
    public Timeline folded() {
        return kind == Kind.TAG ? ofTag(Hashtag.fold(subject)) : this;
    }

    public String markerName() {
        return kind.prefix + subject;
    }

    public String path() {
        return kind.pathOf(subject);
    }

    public long subjectId() {
        return Long.parseLong(subject);
    }

    /** Whether it holds the posts of those whom its reader follows. */
    public boolean fromFollows() {
        return kind == Kind.PERSONAL || kind == Kind.UNIFIED;
    }
}

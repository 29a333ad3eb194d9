package io.parley.compat.gnusocial;

import io.parley.annotations.Annotations;
import io.parley.annotations.ChannelTitle;
import io.parley.compat.nativeapi.NativeChannel;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Any public channel is a group, and its subscribers are the members. */
public record Group(NativeChannel channel) {
    /** A group that is made here has its nickname at the end of its type, by which the native API finds it exactly. */
    static final String TYPE_PREFIX = "net.status.group.";

    public static final String DETAILS = "net.status.group";

    private static final Pattern NICKNAME = Pattern.compile("(?![0-9]+$)[a-z0-9_]{1,64}");

    public static Optional<Group> of(NativeChannel channel) {
        return Optional.of(channel)
                .filter(open -> open.readers().everyone() && !open.isInactive())
                .map(Group::new);
    }

    /** Empty for what can be no nickname. */
    public static Optional<String> typeOf(String nickname) {
        return Optional.of(nickname.toLowerCase(Locale.ROOT))
                .filter(NICKNAME.asMatchPredicate())
                .map(name -> TYPE_PREFIX + name);
    }

    public long id() {
        return channel.id();
    }

    /** Any other channel goes by its id. */
    public String nickname() {
        return Optional.of(channel.type())
                .filter(type -> type.startsWith(TYPE_PREFIX))
                .map(type -> type.substring(TYPE_PREFIX.length()))
                .filter(NICKNAME.asMatchPredicate())
                .orElse(Long.toString(id()));
    }

    public String title() {
        return ChannelTitle.in(channel.annotations()).orElse(nickname());
    }

    public boolean hasYou() {
        return Boolean.TRUE.equals(channel.youSubscribed());
    }

    public Optional<String> field(String type, String name) {
        return Annotations.valueOf(type, channel.annotations())
                .map(value -> value.path(name).textValue());
    }
}

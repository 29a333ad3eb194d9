package io.parley.channels.channel;

import io.parley.access.Acl;
import io.parley.access.ChannelAccess;
import io.parley.access.ChannelTypes;
import io.parley.annotations.Annotations;
import io.parley.annotations.ChannelTitle;
import io.parley.annotations.CoreTypes;
import io.parley.errors.ApiException;
import io.parley.text.Unicode;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a channel's type may be, and what it demands of the channel. */
public final class TypeRules {
    private static final int MAX_LENGTH = 255;

    /** {@code channel_types} lists types with commas or spaces between them. */
    private static final Pattern LISTABLE = Pattern.compile("[^,\\s\\p{Cntrl}]+");

    private TypeRules() {}

    static String checkCreatable(@Nullable String sent) {
        String type = Unicode.requireAtMost("type", ApiException.required("type", sent), MAX_LENGTH);
        if (!LISTABLE.matcher(type).matches()) {
            throw ApiException.invalid("type", "must look like a reversed domain name, such as com.example.chat");
        }
        if (type.equals(ChannelTypes.PRIVATE_MESSAGE)) {
            throw ApiException.invalid("type", "names a kind of channel that only POST /channels/pm/messages makes");
        }
        if (CoreTypes.isReserved(type) && !type.equals(ChannelTypes.BROADCAST)) {
            throw ApiException.invalid("type", "is in the reserved namespace " + ChannelTypes.CORE_NAMESPACE);
        }
        return type;
    }

    public static void checkObeyed(Channel channel) {
        ChannelAccess access = channel.access();
        if (!access.hasType(ChannelTypes.BROADCAST)) {
            Annotations.refuseBroadcastOnly(channel.annotations());
            return;
        }
        if (!access.writers().equals(Acl.NOBODY)) {
            throw ApiException.invalid(
                    "writers", "must be empty and mutable in a broadcast channel; make publishers editors");
        }
        if (access.editors().immutable()) {
            throw ApiException.invalid("editors.immutable", "must be false in a broadcast channel");
        }
        if (channel.annotations().stream()
                .anyMatch(annotation -> annotation.type().equals(ChannelTitle.TYPE))) {
            throw ApiException.invalid("annotations", "may not hold " + ChannelTitle.TYPE + " in a broadcast channel");
        }
    }
}

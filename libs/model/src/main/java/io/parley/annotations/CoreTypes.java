package io.parley.annotations;

import io.parley.access.ChannelTypes;
import java.util.Locale;

/** Names in the reserved {@code net.app.core} namespace that more than one class needs. */
public final class CoreTypes {
    static final String NAMESPACE = ChannelTypes.CORE_NAMESPACE;

    static final String BROADCAST_PREFIX = "net.app.core.broadcast.";

    static final String ATTACHMENTS = "net.app.core.attachments";
    static final String BROADCAST_METADATA = "net.app.core.broadcast.metadata";
    static final String CHECKIN = "net.app.core.checkin";
    static final String LANGUAGE = "net.app.core.language";
    static final String OEMBED = "net.app.core.oembed";

    private CoreTypes() {}

    /** For the type of an annotation, a channel or a file. A change of case cannot slip a value past its schema. */
    public static boolean isReserved(String name) {
        int end = NAMESPACE.length();
        return name.regionMatches(true, 0, NAMESPACE, 0, end) && (name.length() == end || name.charAt(end) == '.');
    }

    /** Core types are kept in lower case, and all others as they were sent. */
    static String canonical(String type) {
        return isReserved(type) ? type.toLowerCase(Locale.ROOT) : type;
    }
}

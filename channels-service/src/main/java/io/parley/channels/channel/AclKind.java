package io.parley.channels.channel;

import io.parley.access.Acl;
import io.parley.access.Audience;
import io.parley.access.ChannelAccess;
import io.parley.access.ChannelTypes;
import java.util.Locale;

/** A channel's three lists, and how they differ. */
public enum AclKind {
    READERS(Audience.PUBLIC),
    WRITERS(Audience.ANY_USER),
    EDITORS(Audience.LISTED);

    public static final int MAX_USERS = 200;

    /** As many as fit in one Kafka event with room to spare. */
    static final int MAX_BROADCAST_READERS = 100_000;

    private final Audience widest;

    AclKind(Audience widest) {
        this.widest = widest;
    }

    String field() {
        return name().toLowerCase(Locale.ROOT);
    }

    Audience widest() {
        return widest;
    }

    int maxUsers(String channelType) {
        return this == READERS && channelType.equals(ChannelTypes.BROADCAST) ? MAX_BROADCAST_READERS : MAX_USERS;
    }

    Acl of(ChannelAccess channel) {
        return switch (this) {
            case READERS -> channel.readers();
            case WRITERS -> channel.writers();
            case EDITORS -> channel.editors();
        };
    }
}

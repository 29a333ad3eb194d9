package io.parley.channels.channel;

import io.parley.access.Acl;
import io.parley.access.Audience;
import io.parley.access.ChannelAccess;
import io.parley.access.ChannelTypes;
import io.parley.runtime.Limits;
import java.util.Locale;

/** A channel's three lists, and how they differ. */
public enum AclKind {
    READERS(Audience.PUBLIC),
    WRITERS(Audience.ANY_USER),
    EDITORS(Audience.LISTED);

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

    int maxUsers(String channelType, Limits limits) {
        return this == READERS && channelType.equals(ChannelTypes.BROADCAST)
                ? limits.broadcastReaders()
                : limits.aclUsers();
    }

    Acl of(ChannelAccess channel) {
        return switch (this) {
            case READERS -> channel.readers();
            case WRITERS -> channel.writers();
            case EDITORS -> channel.editors();
        };
    }
}

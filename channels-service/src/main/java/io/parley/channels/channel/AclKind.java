package io.parley.channels.channel;

import io.parley.access.Acl;
import io.parley.access.Audience;
import io.parley.access.ChannelAccess;
import io.parley.access.ChannelTypes;
import io.parley.access.Role;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.runtime.Limits;
import java.util.Locale;

/** A channel's three lists, and how they differ. */
public enum AclKind {
    READERS(Role.READER, Audience.PUBLIC),
    WRITERS(Role.WRITER, Audience.ANY_USER),
    EDITORS(Role.EDITOR, Audience.LISTED);

    private final Role role;
    private final Audience widest;

    AclKind(Role role, Audience widest) {
        this.role = role;
        this.widest = widest;
    }

    public Role role() {
        return role;
    }

    public String field() {
        return name().toLowerCase(Locale.ROOT);
    }

    public ApiException immutable() {
        return ErrorCode.IMMUTABLE_ACL.exception("'" + field() + "' is immutable.");
    }

    Audience widest() {
        return widest;
    }

    int maxUsers(String channelType, Limits limits) {
        return this == READERS && channelType.equals(ChannelTypes.BROADCAST)
                ? limits.broadcastReaders()
                : limits.aclUsers();
    }

    public Acl of(ChannelAccess channel) {
        return switch (this) {
            case READERS -> channel.readers();
            case WRITERS -> channel.writers();
            case EDITORS -> channel.editors();
        };
    }
}

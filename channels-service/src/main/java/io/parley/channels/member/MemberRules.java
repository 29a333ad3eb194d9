package io.parley.channels.member;

import com.google.common.collect.Sets;
import io.parley.access.Acl;
import io.parley.access.Audience;
import io.parley.access.ChannelAccess;
import io.parley.access.ChannelTypes;
import io.parley.access.Role;
import io.parley.channels.channel.AclKind;
import io.parley.channels.channel.Channel;
import io.parley.channels.channel.TypeRules;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.runtime.Limits;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Changes who is named in a channel, touching nobody else. */
public final class MemberRules {
    private MemberRules() {}

    /**
     * Puts each user on the list of their role and no other. {@code NONE} removes them. A list that is open to every user names
     * nobody, and gives its role all the same.
     */
    public static Channel withRoles(Channel current, Map<Long, Role> roles, Limits limits) {
        ChannelAccess access = current.access();
        if (current.isPrivateMessage()) {
            throw ErrorCode.IMMUTABLE_ACL.exception("The members of a private-message channel never change.");
        }
        if (roles.containsKey(access.ownerId()) && access.ownerId() != ChannelAccess.NO_OWNER) {
            throw ErrorCode.FORBIDDEN.exception("The owner keeps their role until they hand the channel over.");
        }
        Channel changed = current.withEachAcl((kind, acl) -> withRoles(kind, acl, roles));
        TypeRules.checkObeyed(changed);
        checkSize(access, changed.access(), limits);
        return changed;
    }

    /** The former owner becomes an editor. */
    static Channel handedOver(Channel current, long userId) {
        ChannelAccess access = current.access();
        if (current.isPrivateMessage()) {
            throw ErrorCode.IMMUTABLE_ACL.exception("A private-message channel cannot be handed over.");
        }
        if (!access.existsFor(userId) || !access.isMember(userId)) {
            throw ApiException.invalid("user", "must be a member of the channel");
        }
        if (userId == access.ownerId()) {
            return current;
        }
        Map<Long, Role> roles = access.ownerId() == ChannelAccess.NO_OWNER
                ? Map.of(userId, Role.NONE)
                : Map.of(userId, Role.NONE, access.ownerId(), Role.EDITOR);
        return current.withEachAcl((kind, acl) -> withRoles(kind, acl, roles)).withOwner(userId);
    }

    private static Acl withRoles(AclKind kind, Acl acl, Map<Long, Role> roles) {
        Set<Long> users = new HashSet<>(acl.userIds());
        roles.forEach((user, role) -> {
            if (role == kind.role() && acl.audience() == Audience.LISTED) {
                users.add(user);
            } else {
                users.remove(user);
            }
        });
        if (acl.immutable() && !users.equals(acl.userIds())) {
            throw kind.immutable();
        }
        return acl.withUsers(users);
    }

    /** A channel that is over a limit, as after the limit was lowered, may still change and shrink. */
    private static void checkSize(ChannelAccess before, ChannelAccess after, Limits limits) {
        int max = after.hasType(ChannelTypes.BROADCAST) ? limits.broadcastReaders() : Integer.MAX_VALUE;
        if (after.readers().userIds().size()
                > Math.max(max, before.readers().userIds().size())) {
            throw ApiException.overLimit("readers.user_ids", max, "users");
        }
        if (namedCount(after) > Math.max(limits.channelMembers(), namedCount(before))) {
            throw ErrorCode.LIMIT_EXCEEDED.exception(
                    "A channel may name at most " + limits.channelMembers() + " members. A group can hold more.");
        }
    }

    private static int namedCount(ChannelAccess channel) {
        Set<Long> readers = channel.hasType(ChannelTypes.BROADCAST)
                ? Set.of()
                : channel.readers().userIds();
        return Sets.union(
                        readers,
                        Sets.union(
                                channel.writers().userIds(), channel.editors().userIds()))
                .size();
    }
}

package io.parley.channels.channel;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import io.parley.access.Acl;
import io.parley.access.ChannelAccess;
import io.parley.access.Role;
import io.parley.events.MemberEvent;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/** What a change to a channel does to the roles that it gives by name. */
final class RoleChanges {
    private static final int USERS_PER_EVENT = 5_000;

    private RoleChanges() {}

    static List<MemberEvent> ofNew(ChannelAccess channel) {
        return events(channel, userRoles(channel), groupRoles(channel));
    }

    static List<MemberEvent> between(ChannelAccess before, ChannelAccess after) {
        return events(
                after,
                difference(userRoles(before), userRoles(after)),
                difference(groupRoles(before), groupRoles(after)));
    }

    private static List<MemberEvent> events(ChannelAccess channel, Map<Long, Role> users, Map<Long, Role> groups) {
        List<MemberEvent.UserRole> ofUsers = users.entrySet().stream()
                .map(one -> new MemberEvent.UserRole(one.getKey(), one.getValue()))
                .toList();
        List<MemberEvent.GroupRole> ofGroups = groups.entrySet().stream()
                .map(one -> new MemberEvent.GroupRole(one.getKey(), one.getValue()))
                .toList();
        List<List<MemberEvent.UserRole>> parts = ofUsers.isEmpty() && !ofGroups.isEmpty()
                ? List.of(List.of())
                : Lists.partition(ofUsers, USERS_PER_EVENT);
        return IntStream.range(0, parts.size())
                .<MemberEvent>mapToObj(at -> new MemberEvent.RolesChanged(
                        channel.id(), channel.version(), parts.get(at), at == 0 ? ofGroups : List.of()))
                .toList();
    }

    private static Map<Long, Role> difference(Map<Long, Role> before, Map<Long, Role> after) {
        Map<Long, Role> changed =
                new TreeMap<>(Maps.filterEntries(after, now -> now.getValue() != before.get(now.getKey())));
        Sets.difference(before.keySet(), after.keySet()).forEach(gone -> changed.put(gone, Role.NONE));
        return changed;
    }

    private static Map<Long, Role> userRoles(ChannelAccess channel) {
        Map<Long, Role> roles = highestRoles(channel, Acl::userIds);
        if (channel.ownerId() != ChannelAccess.NO_OWNER) {
            roles.put(channel.ownerId(), Role.OWNER);
        }
        return roles;
    }

    private static Map<Long, Role> groupRoles(ChannelAccess channel) {
        return highestRoles(channel, Acl::groupIds);
    }

    private static Map<Long, Role> highestRoles(ChannelAccess channel, Function<Acl, Set<Long>> named) {
        Map<Long, Role> roles = new TreeMap<>();
        for (AclKind kind : AclKind.values()) {
            named.apply(kind.of(channel)).forEach(id -> roles.put(id, kind.role()));
        }
        return roles;
    }
}

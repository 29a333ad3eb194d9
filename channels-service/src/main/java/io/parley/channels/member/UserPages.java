package io.parley.channels.member;

import com.google.common.collect.Sets;
import io.parley.channels.group.MembershipStore;
import io.parley.clients.users.UserDirectory;
import io.parley.clients.users.UserLookups;
import io.parley.runtime.CallContext;
import io.parley.runtime.Unis;
import io.parley.views.UserView;
import io.parley.views.paging.Page;
import io.parley.views.paging.PageRequest;
import io.parley.views.paging.Window;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Pages through users by id: some who are named, and the members of some groups. */
@Singleton
public class UserPages {
    private final MembershipStore memberships;
    private final UserLookups lookups;
    private final UserDirectory directory;

    UserPages(MembershipStore memberships, UserLookups lookups, UserDirectory directory) {
        this.memberships = memberships;
        this.lookups = lookups;
        this.directory = directory;
    }

    /** It reads the call's paging, and its {@code q}, which is the start of a name. */
    public Uni<Page<UserView>> of(CallContext call, Set<Long> named, Set<Long> groupIds) {
        Window window = PageRequest.of(call.query()).window();
        return matching(call, groupIds.isEmpty() ? named : null)
                .chain(among -> memberships
                        .inWindow(groupIds, window, among)
                        .map(inGroups -> Sets.union(
                                among.<Set<Long>>map(ids -> Sets.intersection(named, ids))
                                        .orElse(named),
                                Set.copyOf(inGroups))))
                .map(ids -> window.select(ids, id -> id))
                .chain(page -> directory
                        .userViews(call.caller(), page.values())
                        .map(people -> people.views(page, call.display())));
    }

    private Uni<Optional<Set<Long>>> matching(CallContext call, @Nullable Set<Long> among) {
        return call.query()
                .text("q")
                .map(prefix -> lookups.namedLike(prefix, among).map(Optional::of))
                .orElseGet(() -> Unis.just(Optional.empty()));
    }
}

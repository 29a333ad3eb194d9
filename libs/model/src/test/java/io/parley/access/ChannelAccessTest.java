package io.parley.access;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

class ChannelAccessTest {
    private static final Source APP = new Source("app", "App", "https://example.com");
    private static final long OWNER = 1;

    @Test
    void editingImpliesWritingImpliesReading() {
        ChannelAccess channel = channel(listing(2L, 4L), listing(3L), listing(4L));

        assertThat(LongStream.rangeClosed(1, 5).mapToObj(channel::roleOf))
                .containsExactly(Role.OWNER, Role.READER, Role.WRITER, Role.EDITOR, Role.NONE);
    }

    @Test
    void aGroupGivesItsListsRoleAndTheHighestCounts() {
        ChannelAccess channel = channel(
                        listing(2L).withGroups(Set.of(10L)), listing(3L).withGroups(Set.of(11L)), Acl.NOBODY)
                .with(Memberships.of(List.of(
                        new Membership(11, 2, Membership.State.MEMBER),
                        new Membership(10, 3, Membership.State.SUBSCRIBED),
                        new Membership(10, 4, Membership.State.MEMBER),
                        new Membership(11, 5, Membership.State.REMOVED),
                        new Membership(12, 6, Membership.State.MEMBER))));

        assertThat(LongStream.rangeClosed(2, 6).mapToObj(channel::roleOf))
                .containsExactly(Role.WRITER, Role.WRITER, Role.READER, Role.NONE, Role.NONE);
    }

    @Property(seed = "1")
    void aWorkspaceChangesNoMembersRoleAndLeavesOthersNone(
            @ForAll("channels") ChannelAccess channel, @ForAll @LongRange(min = 1, max = 6) long id) {
        ChannelAccess inside = channel.in(new Workspace(7, "acme"));

        assertThat(inside.with(Memberships.of(List.of(new Membership(7, id, Membership.State.MEMBER))))
                        .roleOf(id))
                .isEqualTo(channel.roleOf(id));
        assertThat(List.of(inside.roleOf(id), inside.roleOf(new Caller.Anonymous(), Set.of())))
                .containsOnly(Role.NONE);
    }

    @Test
    void aRejectionNamesWhatIsMissing() {
        ChannelAccess channel = channel(listing(2L), Acl.NOBODY, Acl.NOBODY);

        assertThat(rejectionOf(channel, new Caller.Anonymous())).isEqualTo(ErrorCode.TOKEN_REQUIRED);
        assertThat(rejectionOf(channel, user(OWNER, Scope.PUBLIC_MESSAGES))).isEqualTo(ErrorCode.MISSING_SCOPE);
        assertThat(rejectionOf(channel, user(2, Scope.MESSAGES))).isEqualTo(ErrorCode.FORBIDDEN);
    }

    @Property(seed = "1")
    void aTokenNeverGivesMoreThanItsUserHas(
            @ForAll("channels") ChannelAccess channel,
            @ForAll @LongRange(min = 1, max = 6) long id,
            @ForAll Set<Scope> scopes) {
        Role byToken = channel.roleOf(new Caller.User("t", APP, id, scopes), Set.of());

        assertThat(channel.roleOf(id).includes(byToken)).isTrue();
        if (scopes.contains(Scope.MESSAGES)) {
            assertThat(byToken).isEqualTo(channel.roleOf(id));
        } else if (!channel.openToAllUsers()) {
            assertThat(byToken).isEqualTo(Role.NONE);
        }
    }

    @Property(seed = "2")
    void anAppReadsWhatItsGrantorReadsAndNeverWrites(
            @ForAll("channels") ChannelAccess channel, @ForAll @LongRange(min = 1, max = 6) long grantor) {
        assertThat(channel.roleOf(new Caller.App("t", APP), Set.of(grantor)))
                .isEqualTo(channel.roleOf(grantor) == Role.NONE ? Role.NONE : Role.READER);
    }

    @Provide
    Arbitrary<ChannelAccess> channels() {
        return Combinators.combine(
                        acls(Audience.values()), acls(Audience.LISTED, Audience.ANY_USER), acls(Audience.LISTED))
                .as(ChannelAccessTest::channel);
    }

    private static Arbitrary<Acl> acls(Audience... audiences) {
        return Combinators.combine(
                        Arbitraries.of(audiences),
                        Arbitraries.longs().between(2, 5).set().ofMaxSize(2))
                .as((audience, ids) -> new Acl(audience, false, audience == Audience.LISTED ? ids : Set.of()));
    }

    private static ErrorCode rejectionOf(ChannelAccess channel, Caller caller) {
        return Assertions.assertThrows(ApiException.class, () -> channel.require(Role.WRITER, caller, Set.of()))
                .code();
    }

    private static Caller user(long id, Scope scope) {
        return new Caller.User("t", APP, id, Set.of(scope));
    }

    private static Acl listing(Long... ids) {
        return Acl.of(Audience.LISTED, false, ids);
    }

    private static ChannelAccess channel(Acl readers, Acl writers, Acl editors) {
        return new ChannelAccess(1, 1, "a.b", OWNER, false, readers, writers, editors);
    }
}

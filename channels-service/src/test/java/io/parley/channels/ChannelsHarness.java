package io.parley.channels;

import static java.util.Collections.nCopies;

import io.parley.access.MembershipLog;
import io.parley.api.request.InternalEndpoint;
import io.parley.clients.api.AuthApi;
import io.parley.clients.api.KeycloakGroupsApi;
import io.parley.clients.api.MembershipCopyApi;
import io.parley.clients.api.MessagesApi;
import io.parley.errors.ErrorCode;
import io.parley.testing.service.ServiceHarness;
import io.parley.testing.service.StandInServer;
import io.quarkus.test.common.QuarkusTestResource;
import java.util.List;
import java.util.Map;
import java.util.Set;

@QuarkusTestResource(ChannelsHarness.class)
public final class ChannelsHarness extends ServiceHarness {
    private static volatile boolean callersAreAdmins;
    private static volatile boolean copiesAreDown;

    public ChannelsHarness() {
        super("channels");
    }

    static void asAdmin(Runnable step) {
        callersAreAdmins = true;
        try {
            step.run();
        } finally {
            callersAreAdmins = false;
        }
    }

    static void withoutCopiesOfMemberships(Runnable step) {
        copiesAreDown = true;
        try {
            step.run();
        } finally {
            copiesAreDown = false;
        }
    }

    /** Stands in for a {@code messages} in which nobody has written. */
    @Override
    protected void addAnswers(StandInServer server) {
        server.answer(MessagesApi.REPLICATE_ACCESS, channel -> new InternalEndpoint.Done());
        server.answer(MessagesApi.REPLICATE_ACCESSES, channels -> new InternalEndpoint.Done());
        server.answer(
                MessagesApi.HEADS,
                asked -> new MessagesApi.Heads(asked.channelIds().stream()
                        .map(ChannelsHarness::emptyHead)
                        .toList()));
        server.answer(MessagesApi.GROUP_HEADS, ChannelsHarness::emptyHeads);
        server.answer(
                MessagesApi.POSITIONS, asked -> new MessagesApi.Positions(List.copyOf(asked.channelIds()), Set.of()));
        server.answer(MembershipCopyApi.APPLY, ChannelsHarness::copy);
        server.answer(AuthApi.IS_ADMIN, nothing -> new AuthApi.Answer(callersAreAdmins));
        server.answer(KeycloakGroupsApi.GROUPS, known -> new KeycloakGroupsApi.Groups(Map.of()));
    }

    private static MembershipCopyApi.Version copy(MembershipLog log) {
        if (copiesAreDown) {
            throw ErrorCode.UNAVAILABLE.exception("The copy is down.");
        }
        return new MembershipCopyApi.Version(log.upTo());
    }

    private static MessagesApi.GroupHeads emptyHeads(MessagesApi.ReaderGroups asked) {
        var nothingUnread = new MessagesApi.ReadState(false, null, null, null);
        return new MessagesApi.GroupHeads(
                asked.groups().stream()
                        .map(group -> emptyHead(group.channelId()))
                        .toList(),
                asked.groups().stream()
                        .map(group -> nCopies(group.userIds().size(), nothingUnread))
                        .toList());
    }

    private static MessagesApi.Head emptyHead(long channelId) {
        return new MessagesApi.Head(channelId, 1, 0, null, false, null, null, null, null);
    }
}

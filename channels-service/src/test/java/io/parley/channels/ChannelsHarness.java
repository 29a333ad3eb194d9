package io.parley.channels;

import static java.util.Collections.nCopies;

import io.parley.api.request.InternalEndpoint;
import io.parley.clients.api.MessagesApi;
import io.parley.testing.service.ServiceHarness;
import io.parley.testing.service.StandInServer;
import io.quarkus.test.common.QuarkusTestResource;

@QuarkusTestResource(ChannelsHarness.class)
public final class ChannelsHarness extends ServiceHarness {
    public ChannelsHarness() {
        super("channels");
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

package io.parley.channels.inbox;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.access.ChannelTypes;
import io.parley.channels.listing.ChannelFilter;
import io.parley.channels.subscription.ChannelSubscription;
import io.parley.channels.subscription.SubscriptionQueries.InboxEntry;
import io.parley.clients.api.MessagesApi.Positions;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class InboxTest {
    @Test
    void aLatecomerJoinsIfAReaderWouldOtherwisePassIt() {
        Inbox first = new Inbox(List.of(item(1, 13)));
        Inbox latecomers = new Inbox(List.of(item(2, 11), item(3, 15)));

        assertThat(first.joinedBy(latecomers).channelIds()).containsExactly(1L, 2L);
        assertThat(new Inbox(List.of()).joinedBy(latecomers).channelIds()).isEmpty();
    }

    @Test
    void aChannelWithoutAPositionAndAConversationThatWasLeftStayOut() {
        List<InboxEntry> entries = List.of(entry(1, null), entry(2, null), entry(3, 9L), entry(4, 9L));
        Positions positions = new Positions(List.of(5L, Positions.UNKNOWN, 9L, 11L), Set.of(4L));

        assertThat(Inbox.of(entries, positions).items())
                .containsExactly(new Inbox.Item(1, "a.b", 5, false), new Inbox.Item(4, "a.b", 11, true));
    }

    @Test
    void readStateIsNeededForTheCountedTypesAndWhereTheFilterAsks() {
        ChannelFilter all = new ChannelFilter(List.of(), true, false);
        ChannelFilter unreadOfOneType = new ChannelFilter(List.of("a.b"), false, false);
        List<String> types = List.of("a.b", "c.d", ChannelTypes.PRIVATE_MESSAGE, ChannelTypes.BROADCAST);

        assertThat(types).map(type -> Inbox.needsReadState(type, all)).containsExactly(false, false, true, true);
        assertThat(types)
                .map(type -> Inbox.needsReadState(type, unreadOfOneType))
                .containsExactly(true, false, true, true);
    }

    private static InboxEntry entry(long channelId, Long resumesAfter) {
        return new InboxEntry(new ChannelSubscription(channelId, channelId, 7, resumesAfter), "a.b");
    }

    private static Inbox.Item item(long channelId, long position) {
        return new Inbox.Item(channelId, "a.b", position, true);
    }
}

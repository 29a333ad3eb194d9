package io.parley.channels.inbox;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.api.internal.MessagesApi.Head;
import java.util.List;
import org.junit.jupiter.api.Test;

class InboxTest {
    @Test
    void aLatecomerJoinsIfAReaderWouldOtherwisePassIt() {
        Inbox first = new Inbox(List.of(item(1, 13)));
        Inbox latecomers = new Inbox(List.of(item(2, 11), item(3, 15)));

        assertThat(first.joinedBy(latecomers).channelIds()).containsExactly(1L, 2L);
        assertThat(new Inbox(List.of()).joinedBy(latecomers).channelIds()).isEmpty();
    }

    private static Inbox.Item item(long channelId, long position) {
        return new Inbox.Item("a.b", new Head(channelId, position, 1, position, true, null, null, null, null));
    }
}

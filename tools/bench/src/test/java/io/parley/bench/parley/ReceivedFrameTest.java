package io.parley.bench.parley;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ReceivedFrameTest {
    private static final String MESSAGE = """
            {"id":"90","channel_id":"7","user":{"id":"3","type":"human"},"text":"~00000012 a word."}""";

    @Test
    void aChannelFrameIsNotTakenForTheMessageInIt() {
        ReceivedFrame frame = frame("channel", """
                {"id":"7","type":"message","unread_count":140,"recent_message":%s}""".formatted(MESSAGE));

        assertThat(frame.type()).isEqualTo(ReceivedFrame.Type.CHANNEL);
        assertThat(frame.id()).isEqualTo("7");
        assertThat(frame.number()).isEqualTo(12);
        assertThat(frame.unreadCount()).isEqualTo(140);
    }

    @Test
    void aMessageFrameNamesItsMessageItsChannelAndItsPlaceInTheStream() {
        ReceivedFrame frame = frame("message", MESSAGE);

        assertThat(frame.type()).isEqualTo(ReceivedFrame.Type.MESSAGE);
        assertThat(frame.id()).isEqualTo("90");
        assertThat(frame.channelId()).isEqualTo("7");
        assertThat(frame.connectionId()).isEqualTo("4c02");
        assertThat(frame.cursor()).isEqualTo("8-0-0-5f");
    }

    @Test
    void anEmptyChannelHasNoNumber() {
        ReceivedFrame frame = frame("channel", "{\"id\":\"7\"}");

        assertThat(frame.number()).isZero();
        assertThat(frame.unreadCount()).isEqualTo(-1);
    }

    private static ReceivedFrame frame(String type, String data) {
        return new ReceivedFrame("""
                {"data":[%s],"meta":{"type":"%s","connection_id":"4c02","cursor":"8-0-0-5f"}}""".formatted(data, type));
    }
}

package io.parley.streaming.message;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.api.message.Message;
import io.parley.text.Entities;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class SequencerTest {
    private final List<String> sent = new ArrayList<>();
    private final Sequencer<String> sequencer = new Sequencer<>(sent::add, () -> sent.add("overflow"));

    @Test
    void holdsEventsUntilThePageIsKnownAndDropsThoseOnIt() {
        offer(3, false);
        offer(5, false);
        offer(3, true);
        assertThat(sent).isEmpty();

        sequencer.goLiveAfter(3);

        assertThat(sent).containsExactly("5", "deleted 3");
    }

    @Test
    void anEventThatKafkaRepeatsIsSentOnce() {
        sequencer.goLiveAfter(0);

        LongStream.of(1, 3, 1, 3, 5).forEach(id -> offer(id, false));

        assertThat(sent).containsExactly("1", "3", "5");
    }

    @Test
    void holdsABoundedNumber() {
        LongStream.rangeClosed(0, Sequencer.MAX_HELD).forEach(id -> offer(id, false));

        assertThat(sent).containsExactly("overflow");
    }

    private void offer(long id, boolean deleted) {
        Message message = new Message(
                id, 1, 1, Instant.EPOCH, null, null, null, Entities.NONE, List.of(), null, id, 0, false, deleted);
        sequencer.offer(message, (deleted ? "deleted " : "") + id);
    }
}

package io.parley.journal;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.events.UserEvent;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JournalTest {

    private final ManualLoop loop = new ManualLoop();
    private final TestJournal kafka = new TestJournal(loop);

    @Test
    void aThousandReadersOfThePastShareEachBlock() {
        int size = 2 * ArchiveCache.BLOCK;
        append(size, 100);
        kafka.restart();

        List<CompletableFuture<Slice>> read = IntStream.range(0, 1_000)
                .mapToObj(n ->
                        kafka.journal().readerAt(8L * n).readUpTo(size, size).subscribeAsCompletionStage())
                .toList();
        loop.advance(100);

        for (int n = 0; n < read.size(); n++) {
            assertThat(offsetsIn(read.get(n)))
                    .isEqualTo(LongStream.range(8L * n, size).boxed().toList());
        }
        assertThat(kafka.reads).isEqualTo(2);
    }

    @Test
    void aReaderCannotTellWhereMemoryEnds() {
        append(100, Journal.MAX_BYTES_IN_MEMORY / 40);

        CompletableFuture<Slice> read =
                kafka.journal().readerAt(3).readUpTo(100, 100).subscribeAsCompletionStage();
        loop.advance(100);

        assertThat(offsetsIn(read)).isEqualTo(LongStream.range(3, 100).boxed().toList());
        assertThat(kafka.reads).isOne();
    }

    /** Kafka holds 10 to 49. */
    @ParameterizedTest
    @CsvSource({"-1, gone to 10", "9, gone to 10", "10, 40 entries", "49, 1 entries", "50, 0 entries", "51, gone to 50"
    })
    void aPositionOutsideWhatKafkaHoldsIsGone(long offset, String expected) {
        append(50, 100);
        kafka.earliest = 10;
        kafka.restart();

        CompletableFuture<String> read = kafka.journal()
                .readerAt(offset)
                .read()
                .map(slice -> slice.entries().size() + " entries")
                .onFailure(OffsetNotRetainedException.class)
                .recoverWithItem(gone -> "gone to " + gone.earliest())
                .subscribeAsCompletionStage();
        loop.advance(100);

        assertThat(read).isCompletedWithValue(expected);
    }

    private void append(int count, int size) {
        IntStream.range(0, count).forEach(n -> kafka.append(new UserEvent.Deleted(n), size));
    }

    private static List<Long> offsetsIn(CompletableFuture<Slice> read) {
        assertThat(read).isCompleted();
        return read.join().entries().stream().map(Entry::offset).toList();
    }
}

package io.parley.streaming.user.session;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.parley.events.MessageEvent;
import io.parley.journal.Entry;
import io.parley.journal.JournalEventLoop;
import io.parley.telemetry.Meters;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Measures each entry's delivery time once, however many streams it reaches. The last stream is not known in advance,
 * so a delivery is finished when it has reached none for {@link #QUIET}. For the {@link JournalEventLoop} only.
 */
@Singleton
class DeliveryMetrics {
    static final Duration QUIET = Duration.ofMillis(500);

    private static final int REMEMBERED = 1 << 14;

    private static final class Delivery {
        final Entry entry;
        final Instant first;
        Instant last;
        int streams;

        Delivery(Entry entry, Instant now) {
            this.entry = entry;
            this.first = now;
            this.last = now;
        }
    }

    private final Map<Long, Delivery> underWay = new HashMap<>();

    /** A ring of the offsets that were measured, so that a straggler does not count as a second delivery. */
    private final long[] measured = new long[REMEMBERED];

    private final Timer timer;
    private final JournalEventLoop loop;

    DeliveryMetrics(MeterRegistry metrics, JournalEventLoop loop) {
        this.timer = Meters.histogram("parley.delivery", "From a message's transaction to its last live stream")
                .register(metrics);
        this.loop = loop;
        Arrays.fill(measured, -1);
    }

    void recordDelivery(Entry entry, Instant now) {
        if (measured[slotOf(entry)] != entry.offset()) {
            Delivery delivery = underWay.computeIfAbsent(entry.offset(), offset -> new Delivery(entry, now));
            delivery.last = now;
            delivery.streams++;
        }
    }

    @Scheduled(every = "1s")
    void scheduleRecording() {
        loop.execute(() -> recordFinished(Instant.now()));
    }

    void recordFinished(Instant now) {
        Instant quietSince = now.minus(QUIET);
        List<Delivery> over = underWay.values().stream()
                .filter(delivery -> !delivery.last.isAfter(quietSince))
                .toList();
        over.forEach(this::measure);
    }

    private void measure(Delivery delivery) {
        Entry entry = delivery.entry;
        underWay.remove(entry.offset());
        measured[slotOf(entry)] = entry.offset();
        entry.trace()
                .since(delivery.first, "write frames")
                .with("parley.streams", delivery.streams)
                .endAt(delivery.last);
        if (entry.event() instanceof MessageEvent.Created) {
            // The database's clock may be ahead, and a timer ignores a negative time.
            timer.record(
                    entry.time().isBefore(delivery.last)
                            ? Duration.between(entry.time(), delivery.last)
                            : Duration.ZERO);
        }
    }

    private static int slotOf(Entry entry) {
        return (int) (entry.offset() % REMEMBERED);
    }
}

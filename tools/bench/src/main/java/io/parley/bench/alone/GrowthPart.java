package io.parley.bench.alone;

import io.parley.bench.drive.Driver;
import io.parley.bench.drive.Texts;
import io.parley.bench.parley.LocalParley;
import io.parley.bench.parley.ParleyApi;
import io.parley.bench.parley.ParleyChat;
import io.parley.bench.workload.Report;
import io.parley.bench.workload.Result;
import io.vertx.core.Future;
import io.vertx.core.json.JsonObject;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Whether a search, a page, a send and an unread count slow down as messages pile up. */
public final class GrowthPart {
    private static final int CHANNELS = 100;

    private final Driver driver;
    private final ParleyChat parley;
    private final Duration length;
    private final List<String> channels;
    private final Texts texts = new Texts();
    private final Random random = new Random(1);

    public GrowthPart(Driver driver, ParleyChat parley, Duration length) {
        this.driver = driver;
        this.parley = parley;
        this.length = length;
        this.channels = driver.each(CHANNELS, index -> parley.openChannel(0, 1));
    }

    public void measure(LocalParley stack, List<Integer> sizes, Report report)
            throws IOException, InterruptedException, SQLException {
        SearchTimes searches = new SearchTimes(driver, parley, channels);
        List<String> sample = driver.each(Filler.SAMPLE, index -> send(channels.get(index % CHANNELS)));
        long oldest = Long.parseLong(sample.get(Filler.SAMPLE - 1));
        try (Connection database = stack.connect("messages")) {
            for (int size : sizes) {
                System.err.printf(Locale.ROOT, "  Filling up to %,d messages...%n", size);
                long newest = new Filler(database, channels, searches.smallChannels()).fillTo(size, oldest);
                SearchTimes.Timer timer = (what, request) -> report.add(Result.of(Timing.median(
                        String.format(Locale.ROOT, "With %,d messages, %s", size, what), driver, length, request)));
                searches.measure(timer);
                timer.time("the newest page", () -> get(anyChannel() + "/messages"));
                timer.time(
                        "a page at any depth",
                        () -> get(anyChannel() + "/messages?before_id=" + random.nextLong(oldest, newest)));
                timer.time("an unread count", () -> get(anyChannel() + "?include_unread_count=1"));
                timer.time("a send", () -> send(anyChannel()));
            }
        }
    }

    private String anyChannel() {
        return channels.get(random.nextInt(CHANNELS));
    }

    private Future<?> get(String pathInChannels) {
        return parley.api().get(parley.tokens().get(0), "/channels/" + pathInChannels);
    }

    private Future<String> send(String channel) {
        JsonObject message = JsonObject.of("text", texts.numbered(1));
        return parley.api()
                .post(parley.tokens().get(0), "/channels/" + channel + "/messages", message)
                .map(ParleyApi::idIn);
    }
}

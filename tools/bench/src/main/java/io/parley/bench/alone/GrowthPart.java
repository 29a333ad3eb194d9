package io.parley.bench.alone;

import io.parley.bench.drive.Driver;
import io.parley.bench.drive.Texts;
import io.parley.bench.parley.LocalParley;
import io.parley.bench.parley.ParleyApi;
import io.parley.bench.parley.ParleyChat;
import io.parley.bench.workload.Figure;
import io.vertx.core.Future;
import io.vertx.core.json.JsonObject;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;

/** Whether a page, a send and an unread count slow down as messages pile up. */
public final class GrowthPart {
    private static final List<Integer> SIZES = List.of(1_000_000, 10_000_000);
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

    public List<Figure> measure(LocalParley stack) throws IOException, InterruptedException, SQLException {
        List<String> sample = driver.each(Filler.SAMPLE, index -> send(channels.get(index % CHANNELS)));
        long oldest = Long.parseLong(sample.get(Filler.SAMPLE - 1));
        List<Figure> figures = new ArrayList<>();
        try (Connection database = stack.connect("messages")) {
            for (int size : SIZES) {
                System.err.printf(Locale.ROOT, "  Filling up to %,d messages...%n", size);
                long newest = new Filler(database, channels).fillTo(size);
                figures.add(time("the newest page", size, channel -> get(channel + "/messages")));
                figures.add(time(
                        "a page at any depth",
                        size,
                        channel -> get(channel + "/messages?before_id=" + random.nextLong(oldest, newest))));
                figures.add(time("an unread count", size, channel -> get(channel + "?include_unread_count=1")));
                figures.add(time("a send", size, this::send));
            }
        }
        return figures;
    }

    private Figure time(String what, int size, Function<String, Future<?>> request) throws InterruptedException {
        String name = String.format(Locale.ROOT, "With %,d messages, %s", size, what);
        return Timing.median(name, driver, length, () -> request.apply(channels.get(random.nextInt(CHANNELS))));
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

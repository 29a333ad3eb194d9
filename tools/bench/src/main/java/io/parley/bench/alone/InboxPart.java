package io.parley.bench.alone;

import io.parley.bench.drive.Driver;
import io.parley.bench.drive.Texts;
import io.parley.bench.parley.ParleyApi;
import io.parley.bench.parley.ParleyChat;
import io.parley.bench.workload.Figure;
import io.vertx.core.Future;
import io.vertx.core.json.JsonObject;
import java.time.Duration;
import java.util.List;
import java.util.function.IntFunction;

/** The first page of a large inbox, in which every channel has a marker, and every other one is unread. */
public final class InboxPart {
    static final int CHANNELS = 2_000;

    private static final String FIRST_PAGE = "/channels?include_unread_count=1&include_recent_message=1";

    private InboxPart() {}

    public static List<Figure> measure(Driver driver, ParleyChat parley, Duration warmUp, Duration length)
            throws InterruptedException {
        return measure(
                "The inbox of a user in " + CHANNELS + " channels",
                index -> parley.openChannel(0, 1),
                driver,
                parley,
                warmUp,
                length);
    }

    /** The inbox is the first user's. */
    static List<Figure> measure(
            String inbox,
            IntFunction<Future<String>> openChannel,
            Driver driver,
            ParleyChat parley,
            Duration warmUp,
            Duration length)
            throws InterruptedException {
        String token = parley.tokens().get(0);
        ParleyApi api = parley.api();
        JsonObject hello = JsonObject.of("text", new Texts().numbered(1));
        driver.each(
                CHANNELS,
                index -> openChannel
                        .apply(index)
                        .map(channel -> "/channels/" + channel + "/messages")
                        .compose(messages -> api.post(token, messages + "?update_marker=1", hello)
                                .compose(read -> index % 2 == 0
                                        ? api.post(token, messages, hello)
                                        : Future.succeededFuture(read))));
        return List.of(
                Timing.median(inbox, driver, warmUp, length, () -> api.get(token, FIRST_PAGE)),
                Timing.median(
                        inbox + ", the unread ones only",
                        driver,
                        warmUp,
                        length,
                        () -> api.get(token, FIRST_PAGE + "&include_read=0")));
    }
}

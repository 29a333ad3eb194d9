package io.parley.bench.alone;

import io.parley.bench.drive.Driver;
import io.parley.bench.parley.ParleyApi;
import io.parley.bench.parley.ParleyChat;
import io.vertx.core.Future;
import io.vertx.core.json.JsonObject;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;

/** Searches for the words that {@link Filler} plants, in a few large channels and in very many small ones. */
final class SearchTimes {
    private static final int FEW_CHANNELS = 5;
    private static final int MANY_CHANNELS = 2_000;

    /** @param isFound whether some of these searches must find something; otherwise none may */
    private record Words(String name, Supplier<String> next, boolean isFound) {}

    private final ParleyChat parley;
    private final String token;
    private final List<String> fewChannels;
    private final List<String> manyChannels;
    private final Random random = new Random(1);

    /** Each search takes another word, so that PostgreSQL's cache does not hold its rows. */
    private final List<Words> kinds = List.of(
            new Words("an absent word", () -> "absent" + random.nextInt(Filler.UNCOMMON_WORDS), false),
            new Words("an old word", () -> "old" + random.nextInt(Filler.OLD_WORDS), true),
            new Words("an uncommon word", () -> "rare" + random.nextInt(Filler.UNCOMMON_WORDS), true),
            new Words("a common word", () -> "often", true),
            new Words("a common prefix", () -> "oft*", true),
            new Words("an uncommon prefix", () -> "rare" + random.nextInt(1_000, Filler.UNCOMMON_WORDS) + "*", true));

    SearchTimes(Driver driver, ParleyChat parley, List<String> largeChannels) {
        this.parley = parley;
        this.token = parley.tokens().get(0);
        this.fewChannels = largeChannels.subList(0, FEW_CHANNELS);
        this.manyChannels = driver.each(MANY_CHANNELS, index -> openBroadcast());
    }

    List<String> smallChannels() {
        return manyChannels;
    }

    /** Has each kind of search timed under its name, and fails if one finds the wrong thing. */
    void measure(Timer timer) throws InterruptedException {
        for (Words words : kinds) {
            measure(timer, words, FEW_CHANNELS, String.join(",", fewChannels));
            measure(timer, words, MANY_CHANNELS, "broadcast");
        }
    }

    interface Timer {
        void time(String what, Supplier<Future<?>> request) throws InterruptedException;
    }

    private void measure(Timer timer, Words words, int channelCount, String channelIds) throws InterruptedException {
        String what = "a search of " + channelCount + " channels for " + words.name();
        AtomicBoolean found = new AtomicBoolean();
        timer.time(
                what,
                () -> parley.api()
                        .get(
                                token,
                                "/channels/messages/search?channel_ids=" + channelIds + "&query="
                                        + words.next().get())
                        .onSuccess(page ->
                                found.compareAndSet(false, page.toString().contains("\"text\""))));
        if (found.get() != words.isFound()) {
            throw new IllegalStateException(what + (found.get() ? " found something" : " found nothing"));
        }
    }

    /** A search can name only so many channels, but can ask for all of a user's broadcasts. */
    private Future<String> openBroadcast() {
        return parley.api()
                .post(token, "/channels", JsonObject.of("type", "net.app.core.broadcast"))
                .map(ParleyApi::idIn)
                .compose(id -> parley.api()
                        .post(token, "/channels/" + id + "/subscribe", new JsonObject())
                        .map(id));
    }
}

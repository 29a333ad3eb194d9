package io.parley.bench.parley;

import io.parley.bench.drive.Chat;
import io.parley.bench.drive.Driver;
import io.vertx.core.Future;
import io.vertx.core.json.JsonObject;
import java.util.concurrent.TimeUnit;

/** A service loads classes at its first requests, which on slow cores can pass for a freeze. So they are made alone, and repeated. */
final class FirstCalls {
    private static final int TRIES = 10;

    private FirstCalls() {}

    static Future<?> make(Driver driver, ParleyChat chat) {
        return make(driver, chat, TRIES);
    }

    private static Future<Void> make(Driver driver, ParleyChat chat, int triesLeft) {
        return converse(chat)
                .recover(failure -> triesLeft == 1
                        ? Future.failedFuture(failure)
                        : driver.vertx()
                                .timer(1, TimeUnit.SECONDS)
                                .compose(rested -> make(driver, chat, triesLeft - 1)));
    }

    /** Muting the channel ends its subscription, so that no inbox is the larger for it. */
    private static Future<Void> converse(ParleyChat chat) {
        String token = chat.tokens().get(0);
        JsonObject hello = JsonObject.of("text", "Hello");
        return chat.openChannel(0, 1)
                .compose(channel -> chat.api()
                        .post(token, "/channels/" + channel + "/messages?update_marker=1", hello)
                        .compose(sent -> chat.join(channel, token, number -> {}))
                        .compose(Chat.Seat::leave)
                        .compose(left ->
                                chat.api().get(token, "/channels?include_unread_count=1&include_recent_message=1"))
                        .compose(inbox -> chat.api().post(token, "/channels/" + channel + "/mute", new JsonObject())))
                .mapEmpty();
    }
}

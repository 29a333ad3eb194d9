package io.parley.bench.alone;

import static io.parley.bench.parley.ParleyChat.messagesOf;

import io.parley.bench.drive.Driver;
import io.parley.bench.drive.Texts;
import io.parley.bench.parley.ParleyApi;
import io.parley.bench.parley.ParleyChat;
import io.parley.bench.workload.Scenario;
import io.parley.bench.workload.Throughput;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.json.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** Clients that each make one kind of write, over and over, with nobody listening. Every write changes something. */
public final class WritesPart {
    public static final int CLIENTS = 32;

    /** Subscribes and new channels go round all the users, so that none nears the limit on subscriptions. */
    private static final int USERS_PER_CLIENT = 4;

    private static final int MESSAGES_TO_MARK = 50;

    public enum Kind {
        SENDS("plain sends"),
        MARKERS("markers"),
        MARKED_SENDS("sends with update_marker=1"),
        PRIVATE_MESSAGES("private messages"),
        POSTS("posts"),
        SUBSCRIBES("subscribes"),
        NEW_CHANNELS("new channels");

        private final String label;

        Kind(String label) {
            this.label = label;
        }
    }

    /** Makes a client's write of this number, from 0 on. */
    private interface Writer extends IntFunction<Future<?>> {}

    private final Driver driver;
    private final ParleyChat parley;
    private final int clients;
    private final int users;
    private final Texts texts = new Texts();

    public WritesPart(Driver driver, ParleyChat parley, int clients) {
        this.driver = driver;
        this.parley = parley;
        this.clients = clients;
        this.users = parley.tokens().size();
    }

    public static int usersFor(int clients) {
        return clients * USERS_PER_CLIENT;
    }

    public Scenario setUp(Kind kind) {
        List<Supplier<Future<?>>> steps =
                driver.each(clients, client -> writer(kind, client).map(WritesPart::inOrder));
        return Throughput.ofSteps(clients + " clients: " + kind.label, steps);
    }

    private Future<Writer> writer(Kind kind, int client) {
        return switch (kind) {
            case SENDS -> sender(client, "");
            case MARKED_SENDS -> sender(client, "?update_marker=1");
            case MARKERS -> parley.openChannel(client, 1).compose(channel -> marker(client, channel));
            case PRIVATE_MESSAGES -> {
                Writer writer = nth -> parley.sendPrivately(client, clients + client, texts.numbered(nth));
                yield writer.apply(0).map(writer);
            }
            case POSTS -> Future.succeededFuture(nth -> write(client, "/posts", nth));
            case SUBSCRIBES -> Future.succeededFuture(new Subscriber(client));
            case NEW_CHANNELS ->
                Future.succeededFuture(
                        nth -> parley.openChannel(List.of(userAt(client, nth), userAt(client, nth + 1))));
        };
    }

    private Future<Writer> sender(int client, String query) {
        return parley.openChannel(client, 1).map(channel -> nth -> write(client, messagesOf(channel) + query, nth));
    }

    /** Reads through the channel's messages one by one, and then goes back to the first. */
    private Future<Writer> marker(int client, String channel) {
        List<String> ids = new ArrayList<>();
        Future<?> sent = Future.succeededFuture();
        for (int message = 0; message < MESSAGES_TO_MARK; message++) {
            sent = sent.compose(before -> write(client, messagesOf(channel), ids.size()))
                    .map(reply -> ids.add(ParleyApi.idIn(reply)));
        }
        Writer writer = nth -> parley.markRead(
                client, channel, ids.get(nth % ids.size()), nth % ids.size() == 0 ? "?reset_read_id=1" : "");
        return sent.map(writer);
    }

    private Future<Buffer> write(int user, String path, int number) {
        return parley.api().post(parley.tokens().get(user), path, JsonObject.of("text", texts.numbered(number)));
    }

    private int userAt(int client, int nth) {
        return (client * USERS_PER_CLIENT + nth) % users;
    }

    private static Supplier<Future<?>> inOrder(Writer writer) {
        AtomicInteger made = new AtomicInteger();
        return () -> writer.apply(made.getAndIncrement());
    }

    /** Subscribes each user in turn to an open channel, and then makes the next. */
    private final class Subscriber implements Writer {
        private final int client;
        private Future<String> channel = Future.succeededFuture("");

        Subscriber(int client) {
            this.client = client;
        }

        @Override
        public Future<?> apply(int nth) {
            if (nth % users == 0) {
                JsonObject open =
                        JsonObject.of("type", "com.example.bench", "writers", JsonObject.of("any_user", true));
                channel = parley.api()
                        .post(parley.tokens().get(client), "/channels", open)
                        .map(ParleyApi::idIn);
            }
            String token = parley.tokens().get(userAt(client, nth));
            return channel.compose(id -> parley.api().post(token, "/channels/" + id + "/subscribe", new JsonObject()));
        }
    }
}

package io.parley.bench.parley;

import io.parley.bench.drive.Chat;
import io.parley.bench.drive.Texts;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.http.WebSocket;
import io.vertx.core.json.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** A room is a channel. A seat writes and reads by REST, and listens on a user stream. */
public record ParleyChat(Api api, List<String> tokens, Map<String, ProcessHandle> processes) implements Chat {
    private static final String TEXT = "\"text\":\"";

    private static final int MAX_NAMED = 200;

    static String username(int user) {
        return "bench" + user;
    }

    @Override
    public String name() {
        return "Parley";
    }

    @Override
    public Future<Room> openRoom(int firstUser, int users) {
        return openChannel(firstUser, users)
                .map(channel -> (user, listener) -> join(channel, tokens.get(user), listener));
    }

    /** Gives its id. All the users may write: by name, or as any user if they are more than an ACL may name. */
    public Future<String> openChannel(int firstUser, int users) {
        List<String> writers = IntStream.range(firstUser + 1, firstUser + users)
                .mapToObj(user -> "@" + username(user))
                .toList();
        JsonObject acl = users > MAX_NAMED ? JsonObject.of("any_user", true) : JsonObject.of("user_ids", writers);
        JsonObject channel = JsonObject.of("type", "com.example.bench", "auto_subscribe", true, "writers", acl);
        return api.post(tokens.get(firstUser), "/channels", channel).map(Api::idIn);
    }

    public Future<Seat> join(String channel, String token, IntConsumer listener) {
        String messages = "/channels/" + channel + "/messages";
        return api.openStream(token)
                .compose(socket -> listen(socket, listener)
                        .compose(connectionId -> api.get(token, messages + "?count=1&connection_id=" + connectionId))
                        .map(subscribed -> new ParleySeat(api, token, messages, socket)));
    }

    /** Gives the connection id that the first frame names. */
    private static Future<String> listen(WebSocket socket, IntConsumer listener) {
        Promise<String> connectionId = Promise.promise();
        socket.closeHandler(closed -> connectionId.tryFail("A socket was closed before its first frame."));
        socket.textMessageHandler(greeting -> {
            socket.textMessageHandler(frame -> Texts.findNumbers(frame, TEXT, listener));
            connectionId.complete(new JsonObject(greeting).getJsonObject("meta").getString("connection_id"));
        });
        return connectionId.future();
    }

    private record ParleySeat(Api api, String token, String messages, WebSocket socket) implements Seat {
        @Override
        public Future<Void> send(String text) {
            return api.post(token, messages, JsonObject.of("text", text)).mapEmpty();
        }

        @Override
        public Future<List<Integer>> newest(int count) {
            return api.get(token, messages + "?count=" + count).map(page -> {
                List<Integer> numbers = new ArrayList<>();
                Texts.findNumbers(page.toString(), TEXT, numbers::add);
                return numbers;
            });
        }

        @Override
        public Future<Void> leave() {
            return socket.close();
        }
    }
}

package io.parley.bench.parley;

import io.parley.bench.drive.Chat;
import io.parley.bench.drive.Texts;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.WebSocket;
import io.vertx.core.json.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A room is a channel. A seat writes and reads by REST, and listens on a user stream. */
public record ParleyChat(ParleyApi api, Users users, Map<String, ProcessHandle> processes) implements Chat {
    public static final String PRIVATE_MESSAGES = "/channels/pm/messages";

    private static final int MAX_NAMED = 200;

    public static String messagesOf(String channel) {
        return "/channels/" + channel + "/messages";
    }

    public List<String> tokens() {
        return users.tokens();
    }

    @Override
    public String name() {
        return "Parley";
    }

    @Override
    public Future<Room> openRoom(int firstUser, int count, Follows follows) {
        return openChannel(firstUser, count).map(channel -> (seat, listener) -> {
            String token = tokens().get(firstUser + seat);
            return switch (follows) {
                case ROOM -> join(channel, token, listener);
                case ROOM_AND_INBOX -> joinWithInbox(channel, token, listener);
            };
        });
    }

    /** Its one seat writes as the sender, and listens on the recipient's inbox. */
    public Future<Room> openPrivateRoom(int sender, int recipient) {
        Function<String, Future<Buffer>> send = text -> sendPrivately(sender, recipient, text);
        return send.apply("Hello").map(ParleyApi::channelIdIn).map(channel -> (seat, listener) -> {
            String token = tokens().get(recipient);
            InboxWatcher inbox = new InboxWatcher(channel, listener);
            return WebClient.connect(api, token, inbox)
                    .compose(client -> client.followInbox(WebClient.INBOX_PAGE))
                    .map(client -> new ParleySeat(send, pages(channel, token), inbox::shows, client::close));
        });
    }

    /** Gives its id. */
    public Future<String> openChannel(int firstUser, int count) {
        return openChannel(IntStream.range(firstUser, firstUser + count).boxed().toList());
    }

    /** The first member owns it. All may write and are subscribed, unless they are more than an ACL may name: then any user may write. */
    public Future<String> openChannel(List<Integer> members) {
        List<String> writers = members.stream().skip(1).map(users::handle).toList();
        JsonObject acl =
                members.size() > MAX_NAMED ? JsonObject.of("any_user", true) : JsonObject.of("user_ids", writers);
        JsonObject channel = JsonObject.of("type", "com.example.bench", "auto_subscribe", true, "writers", acl);
        return api.post(tokens().get(members.get(0)), "/channels", channel).map(ParleyApi::idIn);
    }

    public Future<Buffer> sendPrivately(int sender, int recipient, String text) {
        JsonObject message = JsonObject.of("text", text, "destinations", List.of(users.handle(recipient)));
        return api.post(tokens().get(sender), PRIVATE_MESSAGES, message);
    }

    public Future<Buffer> markRead(int user, String channel, String messageId, String query) {
        JsonObject marker = JsonObject.of("name", "channel:" + channel, "id", messageId);
        return api.post(tokens().get(user), "/posts/marker" + query, marker);
    }

    public Future<Seat> join(String channel, String token, Listener listener) {
        return api.openStream(token, "auto_delete=1")
                .compose(socket -> listen(socket, listener)
                        .compose(id -> api.get(token, messagesOf(channel) + "?count=1&connection_id=" + id))
                        .map(subscribed -> new ParleySeat(
                                sends(channel, token),
                                pages(channel, token),
                                number -> Future.succeededFuture(),
                                () -> socket.closeHandler(null).close())));
    }

    public Future<Seat> joinWithInbox(String channel, String token, Listener listener) {
        InboxWatcher inbox = new InboxWatcher(channel, listener);
        return WebClient.connect(api, token, inbox)
                .compose(client -> client.followInbox(WebClient.INBOX_PAGE))
                .compose(client -> client.openConversation(channel))
                .map(client ->
                        new ParleySeat(sends(channel, token), pages(channel, token), inbox::shows, client::close));
    }

    private Function<String, Future<Buffer>> sends(String channel, String token) {
        return text -> api.post(token, messagesOf(channel), JsonObject.of("text", text));
    }

    private IntFunction<Future<Buffer>> pages(String channel, String token) {
        return count -> api.get(token, messagesOf(channel) + "?count=" + count);
    }

    /** Gives the connection id that the first frame names. */
    private static Future<String> listen(WebSocket socket, Listener listener) {
        Promise<String> connectionId = Promise.promise();
        socket.closeHandler(closed -> {
            String reason = "A socket was closed with code " + socket.closeStatusCode() + ".";
            connectionId.tryFail(reason);
            listener.onLoss().accept(reason);
        });
        socket.textMessageHandler(greeting -> {
            socket.textMessageHandler(frame -> Texts.findNumbers(frame, ReceivedFrame.TEXT, listener.onMessage()));
            connectionId.complete(new ReceivedFrame(greeting).connectionId());
        });
        return connectionId.future();
    }

    private record ParleySeat(
            Function<String, Future<Buffer>> sends,
            IntFunction<Future<Buffer>> pages,
            IntFunction<Future<Void>> inbox,
            Supplier<Future<Void>> close)
            implements Seat {
        @Override
        public Future<Void> send(String text) {
            return sends.apply(text).mapEmpty();
        }

        @Override
        public Future<List<Integer>> newest(int count) {
            return pages.apply(count).map(page -> {
                List<Integer> numbers = new ArrayList<>();
                Texts.findNumbers(page.toString(), ReceivedFrame.TEXT, numbers::add);
                return numbers;
            });
        }

        @Override
        public Future<Void> inboxShows(int number) {
            return inbox.apply(number);
        }

        @Override
        public Future<Void> leave() {
            return close.get();
        }
    }
}

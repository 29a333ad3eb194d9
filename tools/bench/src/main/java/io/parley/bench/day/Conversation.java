package io.parley.bench.day;

import io.parley.bench.parley.ParleyChat;
import io.vertx.core.Future;
import io.vertx.core.json.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;

/** A channel of the working day, or a private conversation. Its messages are numbered from 1. For the driver's thread only. */
final class Conversation {
    final String id;
    final List<Integer> members;

    /** When each message was due, by {@link System#nanoTime}. */
    final List<Long> dueAt = new ArrayList<>();

    private final boolean isPrivate;
    private Future<?> lastSend = Future.succeededFuture();

    Conversation(String id, List<Integer> members, boolean isPrivate) {
        this.id = id;
        this.members = members;
        this.isPrivate = isPrivate;
    }

    /** As the web client sends: with a key and a nonce. It waits for the send before it, so that the numbers keep their order. */
    void send(DayContext day, int member, long due) {
        dueAt.add(due);
        ParleyChat parley = day.parley;
        JsonObject nonce = JsonObject.of(
                "type",
                "io.parley.web.nonce",
                "value",
                JsonObject.of("id", UUID.randomUUID().toString()));
        JsonObject message = JsonObject.of("text", day.texts.numbered(dueAt.size()), "annotations", List.of(nonce));
        if (isPrivate) {
            message.put("destinations", List.of(parley.users().handle(members.get(1 - member))));
        }
        String path = (isPrivate ? ParleyChat.PRIVATE_MESSAGES : ParleyChat.messagesOf(id)) + "?include_annotations=1";
        String token = parley.tokens().get(members.get(member));
        String key = UUID.randomUUID().toString();
        Supplier<Future<?>> post = () -> parley.api().post(token, path, message, key);
        lastSend = lastSend.transform(ended -> day.withRetries("failed sends", post));
    }
}

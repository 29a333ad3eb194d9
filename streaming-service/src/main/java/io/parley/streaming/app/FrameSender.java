package io.parley.streaming.app;

import com.fasterxml.jackson.databind.JsonNode;
import io.netty.buffer.Unpooled;
import io.parley.api.json.Json;
import io.parley.journal.JournalEventLoop;
import io.parley.runtime.Unis;
import io.parley.streaming.filter.FilterRules;
import io.parley.streaming.transport.BoundedTransport;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;

/** Renders, filters and sends a batch. For the {@link JournalEventLoop} only. */
@Singleton
final class FrameSender {
    private final RenderContextLoader contexts;
    private final Authorizer authorizer;
    private final JournalEventLoop loop;

    FrameSender(RenderContextLoader contexts, Authorizer authorizer, JournalEventLoop loop) {
        this.contexts = contexts;
        this.authorizer = authorizer;
        this.loop = loop;
    }

    /** Gives whether it sent anything. Every lookup comes before the first frame, so a batch that fails can be repeated. */
    Uni<Boolean> deliver(AppStream stream, List<ActivityEvent> batch, AppConnection connection) {
        if (batch.isEmpty()) {
            return Unis.just(false);
        }
        return contexts.of(stream.clientId(), batch, connection.openedAt())
                .chain(context -> authorizedUsersIn(context, stream)
                        .chain(authorized -> send(context, stream.rules(), authorized, connection.transport())));
    }

    private Uni<Set<Long>> authorizedUsersIn(RenderContext context, AppStream stream) {
        FilterRules rules = stream.rules();
        List<ActivityEvent> asking = context.visible().stream()
                .filter(one -> rules.askWhoAuthorized(one.activity().type()))
                .toList();
        Set<Long> inQuestion = new HashSet<>();
        return eachFrame(context, asking, frame -> {
                    inQuestion.addAll(rules.usersInQuestion(frame.meta().type(), frame.toTree()));
                    return Unis.done();
                })
                .chain(() -> authorizer.authorizedAmong(stream.clientId(), inQuestion));
    }

    private Uni<Boolean> send(
            RenderContext context, FilterRules rules, Set<Long> authorized, BoundedTransport transport) {
        AtomicBoolean sent = new AtomicBoolean();
        return eachFrame(context, context.visible(), frame -> {
                    JsonNode tree = frame.toTree();
                    if (rules.admit(frame.meta().type(), tree, authorized)) {
                        transport.send(Unpooled.wrappedBuffer(Json.bytes(tree)), frame.meta()::cursor);
                        sent.set(true);
                    }
                    return transport.isCongested() ? flush(transport) : Unis.done();
                })
                .chain(() -> flush(transport))
                .replaceWith(sent::get);
    }

    /** A frame may list a great many subscribers, so only one exists at a time, and other streams get the loop in between. */
    private Uni<Void> eachFrame(RenderContext context, List<ActivityEvent> events, Function<AppFrame, Uni<Void>> step) {
        return Unis.inOrder(events, event -> step.apply(event.toFrame(context)).emitOn(loop));
    }

    private Uni<Void> flush(BoundedTransport transport) {
        return transport.hasEnded() ? Unis.done() : transport.drained(loop);
    }
}

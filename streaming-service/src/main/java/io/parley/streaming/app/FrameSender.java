package io.parley.streaming.app;

import com.fasterxml.jackson.databind.JsonNode;
import io.netty.buffer.Unpooled;
import io.parley.api.json.Json;
import io.parley.service.Unis;
import io.parley.streaming.Loop;
import io.parley.streaming.filter.FilterRules;
import io.parley.streaming.outlet.Outlet;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;

/** Renders, filters and sends a batch. For the {@link Loop} only. */
@Singleton
final class FrameSender {
    private final Scenes scenes;
    private final Clearances clearances;
    private final Loop loop;

    FrameSender(Scenes scenes, Clearances clearances, Loop loop) {
        this.scenes = scenes;
        this.clearances = clearances;
        this.loop = loop;
    }

    /** Gives whether it sent anything. Every lookup comes before the first frame, so a batch that fails can be repeated. */
    Uni<Boolean> deliver(AppStream stream, List<Occurrence> batch, AppConnection connection) {
        if (batch.isEmpty()) {
            return Unis.just(false);
        }
        return scenes.of(stream.clientId(), batch, connection.openedAt())
                .chain(scene -> authorizedUsersIn(scene, stream)
                        .chain(authorized -> send(scene, stream.rules(), authorized, connection.outlet())));
    }

    private Uni<Set<Long>> authorizedUsersIn(Scene scene, AppStream stream) {
        FilterRules rules = stream.rules();
        List<Occurrence> asking = scene.visible().stream()
                .filter(one -> rules.askWhoAuthorized(one.type()))
                .toList();
        Set<Long> inQuestion = new HashSet<>();
        return eachFrame(scene, asking, frame -> {
                    inQuestion.addAll(rules.usersInQuestion(frame.meta().type(), frame.toTree()));
                    return Unis.done();
                })
                .chain(() -> clearances.authorizedAmong(stream.clientId(), inQuestion));
    }

    private Uni<Boolean> send(Scene scene, FilterRules rules, Set<Long> authorized, Outlet outlet) {
        AtomicBoolean sent = new AtomicBoolean();
        return eachFrame(scene, scene.visible(), frame -> {
                    JsonNode tree = frame.toTree();
                    if (rules.admit(frame.meta().type(), tree, authorized)) {
                        outlet.send(Unpooled.wrappedBuffer(Json.bytes(tree)), frame.meta()::cursor);
                        sent.set(true);
                    }
                    return outlet.isCongested() ? flush(outlet) : Unis.done();
                })
                .chain(() -> flush(outlet))
                .replaceWith(sent::get);
    }

    /** A frame may list a great many subscribers, so only one exists at a time, and other streams get the loop in between. */
    private Uni<Void> eachFrame(Scene scene, List<Occurrence> occurrences, Function<AppFrame, Uni<Void>> step) {
        return Unis.inOrder(
                occurrences, occurrence -> step.apply(occurrence.toFrame(scene)).emitOn(loop));
    }

    private Uni<Void> flush(Outlet outlet) {
        return outlet.hasEnded() ? Unis.done() : outlet.drained(loop);
    }
}

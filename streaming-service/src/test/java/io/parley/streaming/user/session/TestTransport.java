package io.parley.streaming.user.session;

import com.fasterxml.jackson.databind.JsonNode;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.parley.api.json.Json;
import io.parley.journal.JournalEventLoop;
import io.parley.runtime.Unis;
import io.parley.streaming.transport.CloseReason;
import io.parley.streaming.transport.Transport;
import io.smallrye.mutiny.Uni;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.Supplier;

/** Holds a session's frames until the test takes them. */
final class TestTransport implements Transport {

    final Queue<JsonNode> frames = new ArrayDeque<>();
    int writes;
    private final List<JsonNode> held = new ArrayList<>();
    private boolean holding;
    private boolean ended;

    @Override
    public void send(ByteBuf json, Supplier<String> eventId) {
        if (!holding) {
            flush();
        }
        if (!ended) {
            (holding ? held : frames).add(Json.read(ByteBufUtil.getBytes(json), JsonNode.class));
        }
    }

    @Override
    public void withoutFlush(Runnable work) {
        holding = true;
        work.run();
        holding = false;
    }

    @Override
    public void flush() {
        writes += held.isEmpty() ? 0 : 1;
        frames.addAll(ended ? List.of() : held);
        held.clear();
    }

    @Override
    public boolean isCongested() {
        return false;
    }

    @Override
    public Uni<Void> drained(JournalEventLoop loop) {
        return Unis.done();
    }

    @Override
    public void requestAck(Runnable received) {}

    @Override
    public void keepAlive() {}

    @Override
    public void close(CloseReason reason) {
        ended = true;
    }

    @Override
    public boolean hasEnded() {
        return ended;
    }

    @Override
    public void onEnd(Runnable cleanUp) {}
}

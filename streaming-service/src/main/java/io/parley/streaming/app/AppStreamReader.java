package io.parley.streaming.app;

import io.netty.buffer.Unpooled;
import io.parley.api.json.Json;
import io.parley.errors.ErrorCode;
import io.parley.journal.Journal;
import io.parley.journal.JournalEventLoop;
import io.parley.journal.JournalReader;
import io.parley.journal.OffsetNotRetainedException;
import io.parley.journal.Position;
import io.parley.journal.Slice;
import io.parley.runtime.Unis;
import io.parley.streaming.transport.BoundedTransport;
import io.parley.streaming.transport.CloseReason;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Pulls one connection's events from the journal, no faster than its client takes them. For the {@link JournalEventLoop} only. */
final class AppStreamReader {
    /** How soon an idle connection notices that its stream was changed, deleted or taken over. */
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(1);

    private static final Duration IDLE_SAVE_INTERVAL = Duration.ofSeconds(30);

    /** The beans that every reader uses. */
    @Singleton
    record Beans(Journal journal, AppStreams streams, AppStreamStore store, FrameSender sender, JournalEventLoop loop) {

        void start(AppConnection connection, Position from) {
            connection.repeat(loop, new AppStreamReader(this, connection, from)::advance);
        }
    }

    private record Gap(Meta meta, Control control) {
        static final Gap FRAME = new Gap(
                new Meta("gap"),
                new Control("Some events are no longer kept. The stream goes on from the oldest that is."));

        record Meta(String type) {}

        record Control(String reason) {}
    }

    private final Beans beans;
    private final AppConnection connection;
    private final BoundedTransport transport;
    private final JournalReader reader;
    private Instant savedAt = Instant.EPOCH;

    private AppStreamReader(Beans beans, AppConnection connection, Position from) {
        this.beans = beans;
        this.connection = connection;
        this.transport = connection.transport();
        this.reader = beans.journal.readerAt(from);
    }

    /** The stream is read after the journal, so that a change to it applies to every event that follows the change. */
    private Uni<Void> advance() {
        return read().chain(slice -> currentStream()
                .chain(stream -> stream.map(current -> deliver(current, slice)).orElseGet(Unis::done)));
    }

    private Uni<Slice> read() {
        return reader.read()
                .onFailure(OffsetNotRetainedException.class)
                .recoverWithItem(gone -> skipTo(gone.earliest()));
    }

    private Slice skipTo(long offset) {
        reader.moveTo(Position.startOf(offset));
        savedAt = Instant.EPOCH;
        transport.send(Unpooled.wrappedBuffer(Json.bytes(Gap.FRAME)), () -> "");
        return new Slice(List.of(), offset);
    }

    /** Empty, with the connection closed, if the stream is no longer this connection's. */
    private Uni<Optional<AppStream>> currentStream() {
        AppStream mine = connection.stream();
        return beans.loop
                .<AppStream>onDatabaseContext(() -> beans.streams.get(mine.clientId(), mine.id()))
                .map(current -> current.epoch() == mine.epoch() ? Optional.of(current) : close(CloseReason.REPLACED))
                .onFailure(ErrorCode.NOT_FOUND::matches)
                .recoverWithItem(() -> close(CloseReason.DELETED));
    }

    private Optional<AppStream> close(CloseReason reason) {
        transport.close(reason);
        return Optional.empty();
    }

    private Uni<Void> deliver(AppStream stream, Slice slice) {
        List<ActivityEvent> batch = slice.entries().stream()
                .flatMap(stream::wantedIn)
                .filter(event -> !event.position().isBefore(reader.position()))
                .limit(RenderContextLoader.MAX_BATCH)
                .toList();
        return beans.sender
                .deliver(stream, batch, connection)
                .invoke(() -> movePast(batch, slice))
                .chain(sent -> sent || isSaveDue() ? save() : Unis.done())
                .chain(() -> awaitMore(stream));
    }

    private void movePast(List<ActivityEvent> batch, Slice slice) {
        if (batch.size() == RenderContextLoader.MAX_BATCH) {
            reader.moveTo(batch.get(batch.size() - 1).position().next());
        } else {
            reader.moveTo(slice.next());
        }
    }

    private boolean isSaveDue() {
        return savedAt.plus(IDLE_SAVE_INTERVAL).isBefore(Instant.now());
    }

    /** What was sent to a connection that has ended may not have arrived, so it waits for the next. */
    private Uni<Void> save() {
        if (transport.hasEnded()) {
            return Unis.done();
        }
        long position = reader.offset();
        return beans.loop
                .<Void>onDatabaseContext(() -> beans.store.savePosition(connection.stream(), position))
                .invoke(() -> savedAt = Instant.now());
    }

    private Uni<Void> awaitMore(AppStream stream) {
        return reader.isBehind()
                ? Unis.done()
                : reader.await(entry -> stream.wantedIn(entry).findAny().isPresent(), LONGEST_WAIT);
    }
}

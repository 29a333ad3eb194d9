package io.parley.journal;

import com.github.benmanes.caffeine.cache.AsyncCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Reads the archive in aligned blocks, so that readers who start near each other share them. */
final class ArchiveCache {

    static final int BLOCK = 4_096;

    private static final int MAX_BYTES = 16 << 20;
    private static final int EMPTY_BLOCK_BYTES = 1_024;
    private static final Duration LIFETIME = Duration.ofMinutes(1);

    /** A gap is kept like any other block. Its slice is empty, and ends where the journal goes on. */
    private record Block(Slice slice, boolean isGap) {}

    private final Archive archive;
    private final JournalEventLoop loop;
    private final AsyncCache<Long, Block> byStart = Caffeine.newBuilder()
            .maximumWeight(MAX_BYTES)
            .<Long, Block>weigher((start, block) ->
                    EMPTY_BLOCK_BYTES + (int) Slice.bytesOf(block.slice().entries()))
            .expireAfterWrite(LIFETIME)
            .executor(Runnable::run)
            .buildAsync();

    ArchiveCache(Archive archive, JournalEventLoop loop) {
        this.archive = archive;
        this.loop = loop;
    }

    /** Some entries from an offset on. The archive reaches at least to {@code end}, which is past that offset. */
    Uni<Slice> read(long from, long end, int atMost) {
        return blockWith(from, nearestStartTo(from), end).map(block -> {
            if (block.isGap()) {
                throw new OffsetNotRetainedException(block.slice().next());
            }
            return Slice.of(block.slice().entries(), from, block.slice().next(), atMost);
        });
    }

    void clear() {
        byStart.synchronous().invalidateAll();
    }

    /** A block may end early, for its size or at a gap, and the next then starts where it ends. */
    private Uni<Block> blockWith(long offset, long start, long end) {
        return blockAt(start, end)
                .chain(block -> block.slice().next() > offset
                        ? Unis.just(block)
                        : blockWith(offset, block.slice().next(), end));
    }

    private Uni<Block> blockAt(long start, long end) {
        CompletableFuture<Block> block =
                byStart.get(start, (absent, executor) -> load(start, end).subscribeAsCompletionStage());
        Uni<Block> shared = Uni.createFrom().completionStage(block.copy());
        return block.isDone() ? shared : shared.emitOn(loop);
    }

    private Uni<Block> load(long start, long end) {
        return archive.read(start, Math.min(end, alignedStartOf(start) + BLOCK))
                .map(slice -> new Block(slice, false))
                .onFailure(OffsetNotRetainedException.class)
                .recoverWithItem(gone -> new Block(new Slice(List.of(), gone.earliest()), true));
    }

    /** So that large events do not send each read back through all the short blocks before its own. */
    private long nearestStartTo(long offset) {
        return byStart.asMap().keySet().stream()
                .filter(start -> start <= offset)
                .reduce(alignedStartOf(offset), Math::max);
    }

    private static long alignedStartOf(long offset) {
        return offset - Math.floorMod(offset, BLOCK);
    }
}

package io.parley.files.image;

import com.github.benmanes.caffeine.cache.AsyncCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.parley.files.image.container.ImageFile;
import io.parley.files.storage.Blob;
import io.parley.files.storage.Splice;
import io.parley.files.storage.Storage;
import io.parley.files.upload.Spool;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.vertx.UniHelper;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.concurrent.Callable;

/**
 * Finds the parts of a stored image that readers are shown. No second copy is stored, so it takes no quota and works
 * for any file, however old. The cost is one more read of the blob, when a replica first shows it.
 */
@Singleton
public class DisplayCopies {
    /** Each holds one file in the spool. */
    private static final int READ_AT_ONCE = 2;

    /** About 20 MB, and five or so for a photo. */
    private static final int CACHED_PIECES = 200_000;

    private final FairQueue queue = new FairQueue(READ_AT_ONCE, Unis::currentContext);
    private final AsyncCache<String, Splice> byBlob = Caffeine.newBuilder()
            .maximumWeight(CACHED_PIECES)
            .<String, Splice>weigher((key, copy) -> 1 + copy.pieces().size())
            .buildAsync();
    private final Vertx vertx;
    private final Storage storage;
    private final Spool spool;

    DisplayCopies(Vertx vertx, Storage storage, Spool spool) {
        this.vertx = vertx;
        this.storage = storage;
        this.spool = spool;
    }

    /** All of the blob, if it is in no format that Parley knows. */
    public Uni<Splice> of(Blob original, long ownerId) {
        if (original.rendition().size() == 0) {
            return Unis.just(Splice.whole(0));
        }
        Uni<Splice> read = queue.submit(ownerId, () -> read(original, spool.trayFor(ownerId)));
        return Uni.createFrom()
                .completionStage(() -> byBlob.get(original.key(), (key, executor) -> read.subscribeAsCompletionStage())
                        .copy())
                .emitOn(Unis.currentContext());
    }

    private Uni<Splice> read(Blob original, Spool.Tray tray) {
        Path file = tray.newPath();
        Splice whole = Splice.whole(original.rendition().size());
        return storage.copy(original, file)
                .chain(() -> onWorker(() ->
                        ImageFile.read(file).map(ImageFile::withoutMetadata).orElse(whole)))
                .eventually(() -> onWorker(tray::clear));
    }

    private <T> Uni<T> onWorker(Callable<T> work) {
        return UniHelper.toUni(vertx.executeBlocking(work, false));
    }
}

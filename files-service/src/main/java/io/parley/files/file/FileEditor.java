package io.parley.files.file;

import io.parley.access.Caller;
import io.parley.api.file.Rendition;
import io.parley.errors.ErrorCode;
import io.parley.events.FileEvent;
import io.parley.files.FileLimits;
import io.parley.files.image.ImageTooLargeException;
import io.parley.files.image.Images;
import io.parley.files.image.TargetSize;
import io.parley.files.storage.Blobs;
import io.parley.files.storage.Storage;
import io.parley.files.upload.Upload;
import io.parley.persistence.IdempotencyKey;
import io.parley.persistence.Transaction;
import io.parley.persistence.WriteLock;
import io.parley.runtime.CallContext;
import io.parley.runtime.Limits;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Makes, changes and deletes files. One user's changes take turns, so two uploads at once cannot pass the quota. */
@Singleton
class FileEditor {
    private static final Map<String, TargetSize> THUMBNAILS = Map.of(
            Rendition.SQUARE_THUMBNAIL,
            new TargetSize.Square(200),
            Rendition.LARGE_THUMBNAIL,
            new TargetSize.Within(640, 960));

    /** What an idempotency key stands for. */
    private record Creation(FileRequest request, @Nullable Rendition content) {}

    private final FileStore store;
    private final Storage storage;
    private final Images images;
    private final FileLimits limits;
    private final int maxAnnotationBytes;

    FileEditor(FileStore store, Storage storage, Images images, FileLimits limits, Limits general) {
        this.store = store;
        this.storage = storage;
        this.images = images;
        this.limits = limits;
        this.maxAnnotationBytes = general.annotationBytes();
    }

    /** With no content, the file is incomplete. */
    Uni<OwnedFile> create(Caller.User owner, FileRequest request, Optional<Upload> upload, @Nullable String keyHeader) {
        Rendition content =
                upload.flatMap(Upload::content).map(Storage.Staged::rendition).orElse(null);
        Optional<IdempotencyKey> key = IdempotencyKey.of(owner, keyHeader, new Creation(request, content));
        FileRow row = new FileRow(owner, request, key);
        row.apply(request, maxAnnotationBytes);
        return upload.map(this::renditionsOf)
                .orElseGet(() -> Unis.just(Map.of()))
                .chain(renditions -> storage.write(
                        renditions,
                        blobs -> Transaction.run(
                                WriteLock.ofUser(owner.id()),
                                transaction -> key.map(store::madeWith)
                                        .orElseGet(() -> Unis.just(Optional.empty()))
                                        .chain(earlier -> earlier.map(first -> Unis.just(first.toFile()))
                                                .orElseGet(() -> insert(transaction, row, blobs))))));
    }

    /** The same bytes again change nothing, so a retry is safe. */
    Uni<OwnedFile> complete(CallContext call, long id, Upload upload) {
        String sha1 = upload.requireContent("content").rendition().sha1();
        return renditionsOf(upload)
                .chain(renditions -> storage.write(
                        renditions,
                        blobs -> edit(call, id, (transaction, row) -> {
                            if (!row.isComplete()) {
                                row.apply(FileRequest.naming(upload.filename()), maxAnnotationBytes);
                                return fill(row, blobs, 0).chain(() -> announceUpdate(transaction, row));
                            }
                            if (!row.blobs
                                    .get(Rendition.ORIGINAL)
                                    .rendition()
                                    .sha1()
                                    .equals(sha1)) {
                                throw ErrorCode.INVALID_INPUT.exception(
                                        "This file has its content already, which never changes.");
                            }
                            return Unis.done();
                        })));
    }

    Uni<OwnedFile> update(CallContext call, long id, FileRequest request) {
        return edit(call, id, (transaction, row) -> {
            row.apply(request, maxAnnotationBytes);
            return announceUpdate(transaction, row);
        });
    }

    Uni<OwnedFile> delete(CallContext call, long id) {
        return edit(
                call,
                id,
                (transaction, row) -> Storage.release(row.blobs)
                        .chain(() -> store.delete("id", id))
                        .chain(() -> transaction.publish(new FileEvent.Deleted(row.userId, id))));
    }

    private Uni<OwnedFile> edit(CallContext call, long id, BiFunction<Transaction, FileRow, Uni<Void>> change) {
        return Transaction.run(
                WriteLock.ofUser(call.caller().requireUser().id()),
                transaction -> store.row(id)
                        .invoke(row -> row.toFile().requireManager(call))
                        .call(row -> change.apply(transaction, row))
                        .map(FileRow::toFile));
    }

    private Uni<Map<String, Storage.Staged>> renditionsOf(Upload upload) {
        if (upload.content().isEmpty()) {
            return Unis.just(Map.of());
        }
        Storage.Staged content = upload.content().get();
        return images.scale(upload.tray(), content, THUMBNAILS)
                .onFailure(ImageTooLargeException.class)
                .recoverWithItem(Optional.empty())
                .map(image -> image.map(Images.Scaled::withOriginal).orElse(Map.of(Rendition.ORIGINAL, content)));
    }

    private Uni<OwnedFile> insert(Transaction transaction, FileRow row, Blobs blobs) {
        return fill(row, blobs, 1)
                .chain(() -> store.persist(row))
                .map(FileRow::toFile)
                .call(file -> transaction.publish(
                        new FileEvent.Created(row.userId, file.stored().facts(), row.isPublic)));
    }

    private Uni<?> fill(FileRow row, Blobs blobs, int newFiles) {
        return store.usageOf(row.userId)
                .invoke(usage -> checkRoom(usage.files() + newFiles, usage.bytes() + blobs.totalSize()))
                .invoke(() -> row.fill(blobs))
                .call(() -> Storage.keep(blobs));
    }

    private void checkRoom(long files, long bytes) {
        if (files > limits.perUser()) {
            throw ErrorCode.LIMIT_EXCEEDED.exception("A user may have at most " + limits.perUser() + " files.");
        }
        if (bytes > limits.bytesPerUser()) {
            throw ErrorCode.QUOTA_EXCEEDED.exception(
                    "A user's files may hold at most " + limits.bytesPerUser() + " bytes. Delete some first.");
        }
    }

    private static Uni<Void> announceUpdate(Transaction transaction, FileRow row) {
        return transaction.publish(
                new FileEvent.Updated(row.userId, row.toFile().stored().facts(), row.isPublic));
    }
}

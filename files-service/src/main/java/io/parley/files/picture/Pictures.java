package io.parley.files.picture;

import static java.util.Objects.requireNonNull;

import io.parley.api.file.Rendition;
import io.parley.api.user.Picture;
import io.parley.api.user.Profile;
import io.parley.clients.ServiceClient;
import io.parley.clients.ServiceClients;
import io.parley.clients.ServiceName;
import io.parley.clients.api.AuthApi;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.files.image.ImageTooLargeException;
import io.parley.files.image.Images;
import io.parley.files.image.TargetSize;
import io.parley.files.storage.Blob;
import io.parley.files.storage.Blobs;
import io.parley.files.storage.Storage;
import io.parley.files.upload.Upload;
import io.parley.persistence.Queries;
import io.parley.persistence.Transaction;
import io.parley.persistence.WriteLock;
import io.parley.runtime.Unis;
import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Comparator;
import java.util.Map;

/** Avatars and covers. They are public, take nothing from a quota, and are kept only as Parley has encoded them. */
@ApplicationScoped
public class Pictures implements PanacheRepositoryBase<PictureRow, Long> {
    private static final String LARGEST = "large";

    private static final Map<String, TargetSize> AVATAR = Map.of(
            "small",
            new TargetSize.Square(64),
            "medium",
            new TargetSize.Square(200),
            LARGEST,
            new TargetSize.Square(512));
    private static final Map<String, TargetSize> COVER =
            Map.of("medium", new TargetSize.Within(960, 960), LARGEST, new TargetSize.Within(1920, 1920));

    private final Images images;
    private final Storage storage;
    private final ServiceClient auth;

    Pictures(Images images, Storage storage, ServiceClients serviceClients) {
        this.images = images;
        this.storage = storage;
        this.auth = serviceClients.get(ServiceName.AUTH);
    }

    /** The smallest rendition that is at least this large, or else the largest. */
    public Uni<Blob> atLeast(long id, long width, long height) {
        return Queries.list(PictureRow.class, "select * from picture where id = ?1", id)
                .map(found -> ApiException.firstOrNotFound("image", found).blobs)
                .map(blobs -> blobs.byName().values().stream()
                        .filter(blob ->
                                sizeOf(blob).width() >= width && sizeOf(blob).height() >= height)
                        .min(Comparator.comparing(blob -> sizeOf(blob).width()))
                        .orElseGet(() -> blobs.get(LARGEST)));
    }

    Uni<Profile> set(long userId, Picture kind, Upload upload) {
        return images.scale(upload.tray(), upload.requireContent(kind.key()), kind == Picture.AVATAR ? AVATAR : COVER)
                .onFailure(ImageTooLargeException.class)
                .transform(tooLarge -> ErrorCode.LIMIT_EXCEEDED.exception(tooLarge.limit()))
                .map(image -> image.orElseThrow(
                        () -> ApiException.invalid(kind.key(), "must be a PNG, JPEG, GIF or WebP image")))
                .chain(image ->
                        storage.write(image.renditions(), blobs -> replace(new PictureRow(userId, kind, blobs))));
    }

    Uni<Profile> reset(long userId, Picture kind) {
        return replace(new PictureRow(userId, kind, Blobs.NONE));
    }

    /** The old picture goes last, so the profile never names one that is not there. */
    private Uni<Profile> replace(PictureRow picture) {
        WriteLock lock = WriteLock.ofUser(picture.userId);
        Rendition.ImageInfo size = picture.blobs.byName().isEmpty() ? null : sizeOf(picture.blobs.get(LARGEST));
        return Transaction.run(lock, transaction -> Storage.keep(picture.blobs).chain(() -> persist(picture)))
                .chain(() -> auth.call(
                        AuthApi.SET_PICTURE, new AuthApi.NewPicture(picture.userId, picture.kind, picture.id, size)))
                .call(() -> Transaction.run(lock, transaction -> deleteBefore(picture)));
    }

    private Uni<Void> deleteBefore(PictureRow latest) {
        return Queries.list(
                        PictureRow.class,
                        "select * from picture where user_id = ?1 and kind = ?2 and id < ?3",
                        latest.userId,
                        latest.kind.name(),
                        latest.id)
                .chain(older ->
                        Unis.inOrder(older, old -> Storage.release(old.blobs).chain(() -> delete("id", old.id))));
    }

    private static Rendition.ImageInfo sizeOf(Blob blob) {
        return requireNonNull(blob.rendition().imageInfo());
    }
}

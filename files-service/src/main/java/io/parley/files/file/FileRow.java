package io.parley.files.file;

import static java.util.Objects.requireNonNullElse;

import io.parley.access.Caller;
import io.parley.access.Source;
import io.parley.annotations.Annotation;
import io.parley.annotations.Annotations;
import io.parley.api.file.FileFacts;
import io.parley.api.file.Rendition;
import io.parley.api.file.StoredFile;
import io.parley.files.storage.Blobs;
import io.parley.files.storage.BlobsColumn;
import io.parley.persistence.AnnotationsColumn;
import io.parley.persistence.IdempotencyKey;
import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "file")
class FileRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    long userId;
    Instant createdAt;
    String clientId;
    String clientName;
    String clientLink;
    String type;

    /** Only if the client chose one. */
    @Enumerated(EnumType.STRING)
    FileFacts.@Nullable Kind kind;

    @Nullable
    String name;

    boolean isPublic;

    @Convert(converter = AnnotationsColumn.class)
    List<Annotation> annotations;

    /** Kept as it is, since its owner is shown it again and it opens nothing for anybody else. */
    String writeToken;

    @Convert(converter = BlobsColumn.class)
    Blobs blobs;

    int totalSize;

    @Nullable
    String idempotencyKey;

    @Nullable
    String requestDigest;

    protected FileRow() {}

    FileRow(Caller.User owner, FileRequest request, Optional<IdempotencyKey> key) {
        userId = owner.id();
        createdAt = Instant.now();
        clientId = owner.source().clientId();
        clientName = owner.source().name();
        clientLink = owner.source().link();
        type = request.checkedType();
        kind = request.kind();
        annotations = List.of();
        writeToken = "write_" + UUID.randomUUID().toString().replace("-", "");
        blobs = Blobs.NONE;
        idempotencyKey = key.map(IdempotencyKey::key).orElse(null);
        requestDigest = key.map(IdempotencyKey::requestDigest).orElse(null);
    }

    /** What the request leaves out stays. */
    void apply(FileRequest request, int maxAnnotationBytes) {
        List<Annotation> merged = Annotations.merge(annotations, request.annotations(), maxAnnotationBytes);
        Annotations.refuseBroadcastOnly(merged);
        name = request.checkedName().orElse(name);
        isPublic = requireNonNullElse(request.isPublic(), isPublic);
        annotations = merged;
    }

    void fill(Blobs content) {
        blobs = content;
        totalSize = content.totalSize();
    }

    boolean isComplete() {
        return !blobs.byName().isEmpty();
    }

    OwnedFile toFile() {
        Map<String, Rendition> derived = new TreeMap<>();
        blobs.byName().forEach((key, blob) -> derived.put(key, blob.rendition()));
        Rendition content = derived.remove(Rendition.ORIGINAL);
        FileFacts.Kind guessed = content != null && content.mimeType().startsWith("image/")
                ? FileFacts.Kind.IMAGE
                : FileFacts.Kind.OTHER;
        FileFacts facts = new FileFacts(id, createdAt, type, requireNonNullElse(kind, guessed), name, content, derived);
        return new OwnedFile(
                new StoredFile(facts, userId, new Source(clientId, clientName, clientLink), isPublic, annotations),
                writeToken,
                blobs);
    }
}

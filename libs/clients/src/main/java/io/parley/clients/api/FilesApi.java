package io.parley.clients.api;

import io.parley.access.Scope;
import io.parley.api.file.FileFacts;
import io.parley.api.file.StoredFile;
import io.parley.api.request.InternalEndpoint;
import io.parley.api.request.Repeat;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What {@code files-service} answers for other services. */
public final class FilesApi {
    /** The files that a user wants to attach. It refuses unless each is complete and theirs to attach. */
    public static final InternalEndpoint<Claims, Claimed> CLAIM =
            new InternalEndpoint<>("/internal/files/claim", Claims.class, Claimed.class, Repeat.SAFE);

    /** With no access check. */
    public static final InternalEndpoint<FileId, StoredFile> FILE =
            new InternalEndpoint<>("/internal/files", FileId.class, StoredFile.class, Repeat.SAFE);

    /** How much a token may upload. */
    public static final InternalEndpoint<Uploader, Allowance> ALLOWANCE =
            new InternalEndpoint<>("/internal/files/allowance", Uploader.class, Allowance.class, Repeat.SAFE);

    private FilesApi() {}

    public record Uploader(@Nullable Long userId, Set<Scope> scopes) {
        /** For the limit that is the same for everyone. */
        public static final Uploader ANYONE = new Uploader(null, Set.of());
    }

    /** Only a user whose scopes let them upload has storage. */
    public record Allowance(int maxFileSize, @Nullable Storage storage) {}

    /** In bytes. They are no {@code long}s, which would be taken for ids and written as strings. */
    public record Storage(BigInteger used, BigInteger available, BigInteger total) {}

    public record FileId(long id) {}

    public record Claim(long fileId, @Nullable String fileToken) {
        @Override
        public String toString() {
            return "Claim[" + fileId + "]";
        }
    }

    public record Claims(long userId, Set<Scope> scopes, List<Claim> claims) {}

    public record Claimed(List<FileFacts> files) {}
}

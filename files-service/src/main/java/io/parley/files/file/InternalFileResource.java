package io.parley.files.file;

import io.parley.api.file.StoredFile;
import io.parley.clients.api.FilesApi;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.files.FileLimits;
import io.parley.runtime.Unis;
import io.parley.runtime.Visibility;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;

/** Serves {@link FilesApi}. */
@Path("/internal/files")
public class InternalFileResource {
    private final FileStore store;
    private final FileLimits limits;
    private final Visibility visibility;

    InternalFileResource(FileStore store, FileLimits limits, Visibility visibility) {
        this.visibility = visibility;
        this.store = store;
        this.limits = limits;
    }

    @POST
    public Uni<StoredFile> get(FilesApi.FileId file) {
        return store.get(file.id()).map(OwnedFile::stored);
    }

    @POST
    @Path("claim")
    public Uni<FilesApi.Claimed> claim(FilesApi.Claims asked) {
        return store.withIds(asked.claims().stream().map(FilesApi.Claim::fileId).toList())
                .invoke(found -> asked.claims().forEach(claim -> check(claim, asked, found)))
                .map(found -> new FilesApi.Claimed(
                        found.stream().map(file -> file.stored().facts()).toList()));
    }

    @POST
    @Path("allowance")
    public Uni<FilesApi.Allowance> allowance(FilesApi.Uploader uploader) {
        Long userId = uploader.userId();
        return userId == null || !OwnedFile.mayUpload(uploader.scopes())
                ? Unis.just(new FilesApi.Allowance(limits.maxBytes(), null))
                : store.usageOf(userId)
                        .map(usage -> new FilesApi.Allowance(limits.maxBytes(), usage.against(limits.bytesPerUser())));
    }

    /** With workspaces, the refusal does not say whether another user's file exists. */
    private void check(FilesApi.Claim claim, FilesApi.Claims asked, List<OwnedFile> found) {
        OwnedFile file = found.stream()
                .filter(one -> one.stored().facts().id() == claim.fileId())
                .filter(one -> !visibility.hasWorkspaces() || one.stored().userId() == asked.userId())
                .findFirst()
                .orElseThrow(
                        () -> ApiException.invalid("file_id", "names a file that does not exist: " + claim.fileId()));
        if (!file.isManagedBy(asked.userId(), asked.scopes(), claim.fileToken())) {
            throw ErrorCode.FORBIDDEN.exception("Only its owner may attach file " + claim.fileId()
                    + ", with its 'file_token' or the scope 'files'.");
        }
        if (file.stored().facts().content() == null) {
            throw ApiException.invalid("file_id", "names a file that has no content yet: " + claim.fileId());
        }
    }
}

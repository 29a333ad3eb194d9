package io.parley.clients;

import io.parley.clients.api.FilesApi;
import io.parley.errors.ApiException;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;

/** What a description of a token says of uploads. */
@Singleton
public final class UploadAllowances {
    private final ServiceClient files;

    UploadAllowances(ServiceClients serviceClients) {
        this.files = serviceClients.get(ServiceName.FILES);
    }

    /** Empty while {@code files} is down, or too old to know the route, since signing in and out must not need it. */
    public Uni<Optional<FilesApi.Allowance>> of(FilesApi.Uploader uploader) {
        return files.call(FilesApi.ALLOWANCE, uploader)
                .map(Optional::of)
                .onFailure(ApiException.class)
                .recoverWithItem(Optional.empty());
    }
}

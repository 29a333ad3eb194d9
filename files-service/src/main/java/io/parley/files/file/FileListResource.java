package io.parley.files.file;

import io.parley.access.Scope;
import io.parley.files.FileLimits;
import io.parley.runtime.CallContext;
import io.parley.views.FileView;
import io.parley.views.envelope.Envelope;
import io.parley.views.paging.Page;
import io.parley.views.paging.PageRequest;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.math.BigInteger;
import java.util.List;

@Path("/")
public class FileListResource {
    /** The first two are no {@code long}s, which would be taken for ids and written as strings. */
    public record StorageView(BigInteger used, BigInteger available, int maxFileSize) {}

    private final FileStore store;
    private final VisibleFiles visible;
    private final FileViews views;
    private final FileLimits limits;

    FileListResource(FileStore store, VisibleFiles visible, FileViews views, FileLimits limits) {
        this.visible = visible;
        this.store = store;
        this.views = views;
        this.limits = limits;
    }

    @GET
    @Path("files")
    public Uni<Envelope<List<FileView>>> lookUp(@Context CallContext call) {
        call.caller().requireUser(Scope.FILES);
        return store.withIds(call.query().ids("ids"))
                .chain(found -> visible.among(call.caller(), found))
                .map(found -> found.stream()
                        .filter(file -> file.stored().isPublic() || file.isManagedBy(call))
                        .toList())
                .chain(files -> views.of(call, files)
                        .map(show -> Envelope.ok(files.stream().map(show).toList())));
    }

    @GET
    @Path("users/me/files")
    public Uni<Envelope<List<Page.Item<FileView>>>> own(@Context CallContext call) {
        return store.page(
                        call.caller().requireUser(Scope.FILES).id(),
                        PageRequest.of(call.query()).window(),
                        FileStore.Filter.of(call.query()))
                .chain(page -> views.of(call, page.values()).map(show -> Envelope.paged(page.map(show))));
    }

    @GET
    @Path("users/me/files/storage")
    public Uni<Envelope<StorageView>> storage(@Context CallContext call) {
        return store.usageOf(OwnedFile.requireUploader(call.caller()).id())
                .map(usage -> usage.against(limits.bytesPerUser()))
                .map(storage -> new StorageView(storage.used(), storage.available(), limits.maxBytes()))
                .map(Envelope::ok);
    }

    @GET
    @Path("users/me/export/files")
    public Uni<Envelope<List<Page.Item<FileView>>>> export(@Context CallContext call) {
        return store.page(
                        call.caller().requireUser(Scope.EXPORT).id(),
                        PageRequest.of(call.query()).window(),
                        FileStore.Filter.ALL)
                .map(page -> Envelope.paged(page.map(views::exported)));
    }
}

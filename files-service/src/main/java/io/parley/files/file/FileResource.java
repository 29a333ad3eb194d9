package io.parley.files.file;

import io.parley.access.Caller;
import io.parley.api.file.Rendition;
import io.parley.api.request.Ids;
import io.parley.api.request.InternalEndpoint;
import io.parley.files.upload.Uploads;
import io.parley.http.Redirects;
import io.parley.mime.Multipart;
import io.parley.runtime.CallContext;
import io.parley.runtime.Limits;
import io.parley.views.FileView;
import io.parley.views.envelope.Envelope;
import io.parley.views.link.PublicLinks;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/")
public class FileResource {
    private final VisibleFiles files;
    private final FileEditor editor;
    private final FileViews views;
    private final Uploads uploads;
    private final PublicLinks links;
    private final Limits limits;

    FileResource(
            VisibleFiles files, FileEditor editor, FileViews views, Uploads uploads, PublicLinks links, Limits limits) {
        this.files = files;
        this.editor = editor;
        this.views = views;
        this.uploads = uploads;
        this.links = links;
        this.limits = limits;
    }

    @POST
    @Path("files")
    @Consumes(Multipart.TYPE)
    public Uni<Envelope<FileView>> upload(
            @Context CallContext call,
            @RestHeader(InternalEndpoint.IDEMPOTENCY_HEADER) @Nullable String key,
            @Context HttpServerRequest body) {
        Caller.User owner = OwnedFile.requireUploader(call.caller());
        return uploads.receive(
                body,
                owner,
                "content",
                upload -> editor.create(owner, FileRequest.in(upload, limits.jsonDepth()), Optional.of(upload), key)
                        .chain(file -> views.afterWrite(call, file))
                        .map(reply -> reply.withIgnored(FileRequest.ignoredIn(upload))));
    }

    @POST
    @Path("files")
    @Consumes(MediaType.APPLICATION_JSON)
    public Uni<Envelope<FileView>> createIncomplete(
            @Context CallContext call,
            @RestHeader(InternalEndpoint.IDEMPOTENCY_HEADER) @Nullable String key,
            FileRequest request) {
        return editor.create(OwnedFile.requireUploader(call.caller()), request, Optional.empty(), key)
                .chain(file -> views.afterWrite(call, file));
    }

    @GET
    @Path("files/{id}")
    public Uni<Envelope<FileView>> get(@Context CallContext call, @RestPath String id) {
        return readable(call, id).chain(file -> views.one(call, file));
    }

    @PUT
    @Path("files/{id}")
    public Uni<Envelope<FileView>> update(@Context CallContext call, @RestPath String id, FileRequest request) {
        return files.requireVisible(call.caller(), Ids.of("file", id))
                .chain(fileId -> editor.update(call, fileId, request))
                .chain(file -> views.afterWrite(call, file));
    }

    @PATCH
    @Path("files/{id}")
    public Uni<Envelope<FileView>> patch(@Context CallContext call, @RestPath String id, FileRequest request) {
        return update(call, id, request);
    }

    @DELETE
    @Path("files/{id}")
    public Uni<Envelope<FileView>> delete(@Context CallContext call, @RestPath String id) {
        return files.requireVisible(call.caller(), Ids.of("file", id))
                .chain(fileId -> editor.delete(call, fileId))
                .chain(file -> views.afterWrite(call, file));
    }

    /** It looks at the file first, so that a stranger's bytes are never taken in. */
    @PUT
    @Path("files/{id}/content")
    public Uni<Void> setContent(@Context CallContext call, @RestPath String id, @Context HttpServerRequest body) {
        Caller.User owner = call.caller().requireUser();
        long fileId = Ids.of("file", id);
        return files.get(owner, fileId)
                .invoke(file -> file.requireManager(call))
                .chain(() -> uploads.receive(body, owner, "content", upload -> editor.complete(call, fileId, upload)))
                .replaceWithVoid();
    }

    @GET
    @Path("files/{id}/content")
    public Uni<Response> content(@Context CallContext call, @RestPath String id) {
        return derived(call, id, PublicLinks.renditionFor(call.query(), Rendition.ORIGINAL));
    }

    @GET
    @Path("files/{id}/content/{key}")
    public Uni<Response> derived(@Context CallContext call, @RestPath String id, @RestPath String key) {
        return readable(call, id)
                .map(file -> Redirects.to(links.signed(file.stored().facts(), key)));
    }

    private Uni<OwnedFile> readable(CallContext call, String id) {
        return files.get(call.caller(), Ids.of("file", id)).invoke(file -> file.requireReader(call));
    }
}

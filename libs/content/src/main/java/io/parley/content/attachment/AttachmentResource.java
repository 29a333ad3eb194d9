package io.parley.content.attachment;

import io.parley.annotations.Annotation;
import io.parley.api.file.Rendition;
import io.parley.api.file.StoredFile;
import io.parley.api.request.Ids;
import io.parley.clients.ServiceClient;
import io.parley.clients.ServiceClients;
import io.parley.clients.ServiceName;
import io.parley.clients.api.FilesApi;
import io.parley.clients.users.UserDirectory;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.http.Redirects;
import io.parley.runtime.CallContext;
import io.parley.views.Attachment;
import io.parley.views.FileView;
import io.parley.views.envelope.Envelope;
import io.parley.views.link.PublicLinks;
import io.parley.views.link.ReadToken;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

/** The gateway sends a file's routes here when they have a {@link ReadToken}, since only its holder's service can judge it. */
@Path("/files/{fileId}")
public class AttachmentResource {
    private final AttachmentOwners holders;
    private final ServiceClient files;
    private final UserDirectory directory;
    private final PublicLinks links;

    AttachmentResource(
            AttachmentOwners holders, ServiceClients serviceClients, UserDirectory directory, PublicLinks links) {
        this.holders = holders;
        this.files = serviceClients.get(ServiceName.FILES);
        this.directory = directory;
        this.links = links;
    }

    @GET
    public Uni<Envelope<FileView>> get(@Context CallContext call, @RestPath String fileId) {
        FileView.Tokens tokens = new FileView.Tokens(null, tokenOf(call).text());
        return readable(call, fileId)
                .chain(file -> directory
                        .userViews(call.caller(), List.of(file.userId()))
                        .map(people -> FileView.of(file, tokens, people, call.display(), links)))
                .map(Envelope::ok);
    }

    @GET
    @Path("content")
    public Uni<Response> content(@Context CallContext call, @RestPath String fileId) {
        return derived(call, fileId, PublicLinks.renditionFor(call.query(), Rendition.ORIGINAL));
    }

    @GET
    @Path("content/{key}")
    public Uni<Response> derived(@Context CallContext call, @RestPath String fileId, @RestPath String key) {
        return readable(call, fileId).map(file -> Redirects.to(links.signed(file.facts(), key)));
    }

    private Uni<StoredFile> readable(CallContext call, String fileId) {
        long id = Ids.of("file", fileId);
        return holders.annotationsOf(call.caller(), tokenOf(call).holderId())
                .invoke(annotations -> requireHeld(id, annotations))
                .chain(() -> files.call(FilesApi.FILE, new FilesApi.FileId(id)));
    }

    private static void requireHeld(long fileId, List<Annotation> annotations) {
        if (Attachment.in(annotations).stream()
                .noneMatch(attachment -> attachment.file().id() == fileId)) {
            throw ErrorCode.FORBIDDEN.exception("This 'file_token' does not open this file, or no longer does.");
        }
    }

    private static ReadToken tokenOf(CallContext call) {
        return ReadToken.in(call.query())
                .orElseThrow(() -> ApiException.invalid(ReadToken.PARAMETER, "must be a read token"));
    }
}

package io.parley.content.attachment;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.access.Caller;
import io.parley.annotations.Annotation;
import io.parley.annotations.FileReferences;
import io.parley.api.file.FileFacts;
import io.parley.api.json.Json;
import io.parley.api.request.Ids;
import io.parley.clients.ServiceClient;
import io.parley.clients.ServiceClients;
import io.parley.clients.ServiceName;
import io.parley.clients.api.FilesApi;
import io.parley.errors.ApiException;
import io.parley.runtime.Limits;
import io.parley.runtime.Unis;
import io.parley.views.Attachment;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Replaces the file references in annotations with the files' metadata. The files' write tokens are not stored. */
@Singleton
public class AttachmentResolver {
    private record RequestedFile(long fileId, @Nullable String fileToken, Attachment.Format format) {
        static RequestedFile in(JsonNode reference) {
            long fileId = Ids.parse(reference.path("file_id").asText())
                    .orElseThrow(() -> ApiException.invalid("file_id", "must be an id"));
            return new RequestedFile(
                    fileId,
                    reference.path("file_token").textValue(),
                    Json.MAPPER.convertValue(reference.get("format"), Attachment.Format.class));
        }
    }

    private final ServiceClient files;
    private final int maxFiles;

    AttachmentResolver(ServiceClients serviceClients, Limits limits) {
        this.files = serviceClients.get(ServiceName.FILES);
        this.maxFiles = limits.attachments();
    }

    public Uni<List<Annotation>> attach(Caller.User author, List<Annotation> checked) {
        List<FilesApi.Claim> claims = FileReferences.in(checked).stream()
                .map(RequestedFile::in)
                .map(requested -> new FilesApi.Claim(requested.fileId(), requested.fileToken()))
                .toList();
        if (claims.isEmpty()) {
            return Unis.just(checked);
        }
        if (claims.size() > maxFiles) {
            throw ApiException.overLimit("annotations", maxFiles, "files");
        }
        return files.call(FilesApi.CLAIM, new FilesApi.Claims(author.id(), author.scopes(), claims))
                .map(claimed -> claimed.files().stream().collect(toMap(FileFacts::id, file -> file)))
                .map(byId -> FileReferences.replace(checked, reference -> stored(RequestedFile.in(reference), byId)));
    }

    private static JsonNode stored(RequestedFile requested, Map<Long, FileFacts> files) {
        return Json.MAPPER.valueToTree(
                new Attachment(requested.format(), requireNonNull(files.get(requested.fileId()))));
    }
}

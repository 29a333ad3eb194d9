package io.parley.compat.gnusocial.twitter;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import io.parley.annotations.Annotation;
import io.parley.api.json.Json;
import io.parley.compat.gnusocial.Enclosure;
import io.parley.compat.gnusocial.Notice;
import io.parley.compat.http.Input;
import io.parley.compat.http.Reply;
import io.parley.compat.http.Request;
import io.parley.compat.nativeapi.NativeApi;
import io.parley.compat.nativeapi.NativeCall;
import io.parley.compat.nativeapi.NativeReply;
import io.parley.errors.ApiException;
import io.parley.runtime.Failures;
import io.parley.runtime.Unis;
import io.parley.views.dialect.Xml;
import io.parley.views.link.PublicLinks;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Uploads, which become public files of their user's. */
final class Media {
    /** Twitter's name for what GNU social calls {@code media}. */
    static final String LIST_FIELD = "media[]";

    private static final String FIELD = "media";
    private static final String FILE_TYPE = "net.status.media";

    private record NewFile(
            String type,
            String name,
            @JsonProperty("public") boolean isPublic) {}

    private record Stored(
            long id,
            @Nullable String fileToken,
            @Nullable String urlPermanent,
            @Nullable String urlDisplay,
            int size,
            @Nullable JsonNode imageInfo) {
        /** Clients put it in a status, so an image is its display copy. */
        String publicUrl() {
            return requireNonNull(urlPermanent) + (urlDisplay == null ? "" : PublicLinks.DISPLAY_QUERY);
        }

        Claim as(String format) {
            return new Claim(id, fileToken, format);
        }
    }

    private record Claim(long fileId, @Nullable String fileToken, String format) {}

    private record Embed(@JsonProperty("+net.app.core.file") Claim file) {}

    private record Listed(
            @JsonProperty("+net.app.core.file_list") List<Claim> files) {}

    private record Uploaded(long mediaId, String mediaIdString, String mediaUrl, int size) {}

    private Media() {}

    /** GNU social answers in TwitPic's XML unless JSON is asked for. */
    static Uni<Reply> uploadAlone(Request request) {
        return upload(request.nativeApi(), request.input().requiredFile(FIELD), 0)
                .map(file -> {
                    String id = Long.toString(file.id());
                    String url = file.publicUrl();
                    return request.suffix().equals("json")
                            ? Documents.of(request, "rsp", new Uploaded(file.id(), id, url, file.size()))
                            : Reply.xml(
                                    "application/xml",
                                    new Xml("rsp")
                                            .with("stat", "ok")
                                            .text("mediaid", id)
                                            .text("mediaurl", url));
                });
    }

    static List<Input.File> sentIn(Request request) {
        return Stream.of(FIELD, LIST_FIELD)
                .flatMap(name -> request.input().files(name).stream())
                .toList();
    }

    /** Publishes with the annotations for a status's own files, or else its {@code media_ids}. */
    static Uni<Notice> attachTo(Request request, Function<List<Annotation>, Uni<Notice>> publish) {
        List<Input.File> sent = sentIn(request);
        if (sent.isEmpty()) {
            return listedIn(request).chain(publish::apply);
        }
        NativeApi nativeApi = request.nativeApi();
        List<Stored> stored = new ArrayList<>();
        return Unis.inOrder(sent, file -> upload(nativeApi, file, stored.size()).invoke(stored::add))
                .chain(() -> publish.apply(annotationsOf(stored)))
                // A refused status leaves no upload behind.
                .onFailure(failure -> !Failures.isOutage(failure) && !nativeApi.isRetryable())
                .call(() -> Unis.inOrder(stored, file -> discard(nativeApi, file)));
    }

    private static Uni<NativeReply> discard(NativeApi nativeApi, Stored file) {
        return nativeApi
                .files("files", file.id())
                .with("file_token", requireNonNullElse(file.fileToken(), ""))
                .delete()
                .onFailure()
                .recoverWithNull();
    }

    private static Uni<List<Annotation>> listedIn(Request request) {
        if (request.input().text("media_ids").isEmpty()) {
            return Unis.just(List.of());
        }
        List<Long> ids = request.input().parameters().ids("media_ids");
        return request.nativeApi()
                .files("files")
                .withIds(ids)
                .getList(Stored.class)
                .map(files -> {
                    if (files.size() < ids.size() || files.isEmpty()) {
                        throw ApiException.invalid("media_ids", "must list your own uploads");
                    }
                    return annotationsOf(files.stream()
                            .sorted(Comparator.comparingInt(file -> ids.indexOf(file.id())))
                            .toList());
                });
    }

    private static Uni<Stored> upload(NativeApi nativeApi, Input.File file, int index) {
        return nativeApi
                .files("files")
                .asStep(index == 0 ? FIELD : FIELD + index)
                .post(new NewFile(FILE_TYPE, file.name(), true))
                .map(answer -> answer.as(Stored.class))
                .chain(made -> made.size() > 0 ? Unis.just(made) : fill(nativeApi, made, file));
    }

    /** A file whose bytes are refused is not left behind. */
    private static Uni<Stored> fill(NativeApi nativeApi, Stored empty, Input.File file) {
        Map<String, String> token = Map.of("file_token", requireNonNull(empty.fileToken()));
        NativeCall whole = nativeApi.files("files", empty.id()).with(token);
        return nativeApi
                .files("files", empty.id(), "content")
                .with(token)
                .upload(HttpMethod.PUT, file)
                .onFailure()
                .call(() -> discard(nativeApi, empty))
                .chain(whole::get)
                .map(answer -> answer.as(Stored.class));
    }

    private static List<Annotation> annotationsOf(List<Stored> files) {
        Stream<Annotation> photos = files.stream()
                .filter(file -> file.imageInfo() != null)
                .map(image -> new Annotation(Enclosure.EMBED, Json.MAPPER.valueToTree(new Embed(image.as("oembed")))));
        Listed all = new Listed(files.stream().map(file -> file.as("metadata")).toList());
        return Stream.concat(photos, Stream.of(new Annotation(Enclosure.LIST, Json.MAPPER.valueToTree(all))))
                .toList();
    }
}

package io.parley.files.download;

import io.parley.api.file.Rendition;
import io.parley.api.request.Ids;
import io.parley.api.request.Query;
import io.parley.files.file.FileStore;
import io.parley.files.file.OwnedFile;
import io.parley.files.image.DisplayCopies;
import io.parley.files.picture.Pictures;
import io.parley.files.storage.Blob;
import io.parley.files.storage.Splice;
import io.parley.persistence.DatabaseFailures;
import io.parley.runtime.CallContext;
import io.parley.runtime.Failures;
import io.parley.runtime.Unis;
import io.parley.runtime.Visibility;
import io.parley.views.link.PublicLinks;
import io.quarkus.vertx.core.runtime.context.VertxContextSafetyToggle;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The two routes that give bytes, no faster than the client takes them. Neither asks who is calling. */
@Singleton
class DownloadRoutes {
    /** A deleted account's picture leaves caches within a day. */
    private static final String PICTURE_CACHING = "public, max-age=86400, immutable";

    /** What is sent of a blob, and under which tag. */
    private record Content(Blob blob, Splice bytes, String tag) {
        static Content whole(Blob blob) {
            return new Content(
                    blob,
                    Splice.whole(blob.rendition().size()),
                    blob.rendition().sha1());
        }

        String etag() {
            return '"' + tag + '"';
        }
    }

    private record Download(Content content, @Nullable String name, String caching) {}

    private final FileStore files;
    private final Pictures pictures;
    private final DisplayCopies displayCopies;
    private final SpliceSender sender;
    private final PublicLinks links;
    private final Visibility visibility;

    DownloadRoutes(
            FileStore files,
            Pictures pictures,
            DisplayCopies displayCopies,
            SpliceSender sender,
            PublicLinks links,
            Visibility visibility) {
        this.visibility = visibility;
        this.files = files;
        this.pictures = pictures;
        this.displayCopies = displayCopies;
        this.sender = sender;
        this.links = links;
    }

    void register(@Observes Router router) {
        router.get(PublicLinks.DOWNLOADS + ":ticket").handler(request -> serve(request, this::file));
        router.get("/images/:id").handler(request -> serve(request, this::picture));
    }

    private Uni<Download> file(RoutingContext request) {
        PublicLinks.Ticket ticket = links.read(request.pathParam("ticket"));
        String caching = "private, max-age="
                + Duration.between(Instant.now(), ticket.expiresAt()).toSeconds();
        return files.get(ticket.fileId())
                .chain(file -> contentOf(
                                file,
                                PublicLinks.renditionFor(CallContext.of(request).query(), ticket.rendition()))
                        .map(content ->
                                new Download(content, file.stored().facts().name(), caching)));
    }

    private Uni<Content> contentOf(OwnedFile file, String rendition) {
        if (!rendition.equals(Rendition.DISPLAY)) {
            return Unis.just(Content.whole(file.blobs().get(rendition)));
        }
        Blob original = file.blobs().get(Rendition.ORIGINAL);
        return displayCopies
                .of(original, file.stored().userId())
                .map(bytes -> new Content(original, bytes, original.rendition().sha1() + "-" + bytes.size()));
    }

    private Uni<Download> picture(RoutingContext request) {
        Query query = CallContext.of(request).query();
        Optional<Long> width = query.value("w", Ids::parse, "a number of pixels");
        Optional<Long> height = query.value("h", Ids::parse, "a number of pixels");
        return pictures.atLeast(
                        links.readPicture(request.pathParam("id"), !visibility.allowsAnonymousReads()),
                        width.orElse(height.isPresent() ? 0 : Long.MAX_VALUE),
                        height.orElse(0L))
                .map(blob -> new Download(Content.whole(blob), null, PICTURE_CACHING));
    }

    private void serve(RoutingContext request, Function<RoutingContext, Uni<Download>> find) {
        VertxContextSafetyToggle.setCurrentContextSafe(true);
        Uni.createFrom()
                .deferred(() -> find.apply(request))
                .chain(download -> send(request, download))
                .subscribe()
                .with(begun -> {}, failure -> Failures.send(request.response(), DatabaseFailures.explain(failure)));
    }

    private Uni<?> send(RoutingContext request, Download download) {
        Content content = download.content();
        if (content.etag().equals(request.request().getHeader("If-None-Match"))) {
            return Unis.just(
                    describe(request.response(), download).setStatusCode(304).end());
        }
        long size = content.bytes().size();
        Optional<ByteRange> asked = ByteRange.of(request.request().getHeader("Range"), size);
        ByteRange range = asked.orElse(new ByteRange(0, size));
        return sender.send(request, content.blob(), content.bytes().slice(range.offset(), range.length()), () -> {
            HttpServerResponse response =
                    describe(request.response(), download).putHeader("Content-Length", Long.toString(range.length()));
            asked.ifPresent(part -> response.setStatusCode(206).putHeader("Content-Range", part.asHeader(size)));
        });
    }

    private static HttpServerResponse describe(HttpServerResponse response, Download download) {
        DownloadHeaders presentation =
                DownloadHeaders.of(download.content().blob().rendition().mimeType(), download.name());
        return response.putHeader("Content-Type", presentation.contentType())
                .putHeader("Content-Disposition", presentation.disposition())
                .putHeader("Cache-Control", download.caching())
                .putHeader("ETag", download.content().etag())
                .putHeader("Accept-Ranges", "bytes");
    }
}

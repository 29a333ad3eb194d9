package io.parley.views;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.parley.api.file.FileFacts;
import io.parley.api.file.Rendition;
import io.parley.views.link.PublicLinks;
import io.parley.views.link.ReadToken;
import java.net.URL;
import java.time.Instant;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What takes the place of a reference to a file. */
record AttachmentView(
        long fileId, String fileTokenRead, @JsonUnwrapped Record details) {
    private record Location(String url, Instant urlExpires) {}

    private record Embed(
            String urlImmediate,
            Instant urlImmediateExpires,
            @JsonUnwrapped @Nullable Photo photo) {}

    private record Photo(
            String type,
            String version,
            @Nullable String title,
            String url,
            int width,
            int height,
            String thumbnailUrl,
            int thumbnailWidth,
            int thumbnailHeight,
            String thumbnailLargeUrl,
            int thumbnailLargeWidth,
            int thumbnailLargeHeight) {}

    static AttachmentView of(Attachment attachment, ReadToken token, PublicLinks links) {
        FileFacts file = attachment.file();
        Instant expiry = links.expiry();
        return new AttachmentView(
                file.id(),
                token.text(),
                switch (attachment.format()) {
                    case METADATA -> FileView.Metadata.of(file, links);
                    case URL -> new Location(links.signed(file.id(), Rendition.ORIGINAL), expiry);
                    case OEMBED ->
                        new Embed(
                                links.signed(file.id(), file.hasDisplayCopy() ? Rendition.DISPLAY : Rendition.ORIGINAL),
                                expiry,
                                file.derivedFiles().isEmpty() ? null : photo(file, token, links));
                });
    }

    /** An image tag sends no token. That is enough for a post, whose URLs can therefore be permanent. */
    private static Photo photo(FileFacts file, ReadToken token, PublicLinks links) {
        UnaryOperator<String> url = key -> token.holder() == ReadToken.Holder.POST
                ? links.permanent(file.id(), key) + (key.equals(Rendition.DISPLAY) ? "&" : "?") + ReadToken.PARAMETER
                        + "=" + token.text()
                : links.signed(file.id(), key);
        Rendition.ImageInfo whole = sizeOf(file, Rendition.ORIGINAL);
        Rendition.ImageInfo small = sizeOf(file, Rendition.SQUARE_THUMBNAIL);
        Rendition.ImageInfo large = sizeOf(file, Rendition.LARGE_THUMBNAIL);
        return new Photo(
                "photo",
                "1.0",
                file.name(),
                url.apply(Rendition.DISPLAY),
                whole.width(),
                whole.height(),
                url.apply(Rendition.SQUARE_THUMBNAIL),
                small.width(),
                small.height(),
                url.apply(Rendition.LARGE_THUMBNAIL),
                large.width(),
                large.height());
    }

    private static Rendition.ImageInfo sizeOf(FileFacts file, String key) {
        return file.rendition(key).map(Rendition::imageInfo).orElseThrow();
    }
}

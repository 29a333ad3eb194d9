package io.parley.views;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.api.file.FileFacts;
import io.parley.api.file.Rendition;
import io.parley.api.json.Json;
import io.parley.views.link.PublicLinks;
import io.parley.views.link.ReadToken;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AttachmentViewTest {
    private static final PublicLinks LINKS =
            new PublicLinks("https://a", List.of("key"), InstantSource.fixed(Instant.EPOCH));
    private static final String DISPLAY = LINKS.signed(7, Rendition.DISPLAY);
    private static final String ORIGINAL = LINKS.signed(7, Rendition.ORIGINAL);
    private static final Rendition JPEG = new Rendition("image/jpeg", 1, "a", new Rendition.ImageInfo(2, 3));
    private static final FileFacts PHOTO =
            fileOf(JPEG, Map.of(Rendition.SQUARE_THUMBNAIL, JPEG, Rendition.LARGE_THUMBNAIL, JPEG));

    @Test
    void anEmbeddedPhotoIsItsDisplayCopy() {
        JsonNode inPost = show(Attachment.Format.OEMBED, PHOTO, ReadToken.Holder.POST);
        JsonNode inMessage = show(Attachment.Format.OEMBED, PHOTO, ReadToken.Holder.MESSAGE);

        assertThat(inPost.get("url").textValue()).isEqualTo("https://a/files/7/content?display=1&file_token=post_1");
        assertThat(List.of(inPost.get("url_immediate"), inMessage.get("url"), inMessage.get("url_immediate")))
                .map(JsonNode::textValue)
                .containsOnly(DISPLAY);
    }

    @Test
    void soIsAnImageWithoutThumbnailsButNoOtherFile() {
        assertThat(embeddedUrlOf("image/webp")).isEqualTo(DISPLAY);
        assertThat(embeddedUrlOf("text/plain")).isEqualTo(ORIGINAL);
    }

    @Test
    void aListedPhotoHasBoth() {
        JsonNode listed = show(Attachment.Format.METADATA, PHOTO, ReadToken.Holder.POST);

        assertThat(listed.get("url").textValue()).isEqualTo(ORIGINAL);
        assertThat(listed.get("url_display").textValue()).isEqualTo(DISPLAY);
    }

    private static String embeddedUrlOf(String mimeType) {
        FileFacts file = fileOf(new Rendition(mimeType, 1, "a", null), Map.of());
        return show(Attachment.Format.OEMBED, file, ReadToken.Holder.POST)
                .get("url_immediate")
                .textValue();
    }

    private static JsonNode show(Attachment.Format format, FileFacts file, ReadToken.Holder holder) {
        return Json.MAPPER.valueToTree(
                AttachmentView.of(new Attachment(format, file), new ReadToken(holder, 1), LINKS));
    }

    private static FileFacts fileOf(Rendition content, Map<String, Rendition> thumbnails) {
        return new FileFacts(7, Instant.EPOCH, "a.b", FileFacts.Kind.IMAGE, "a", content, thumbnails);
    }
}

package io.parley.views;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.annotations.Annotation;
import io.parley.annotations.FileReferences;
import io.parley.api.file.FileFacts;
import io.parley.api.json.Json;
import io.parley.views.link.PublicLinks;
import io.parley.views.link.ReadToken;
import java.util.List;

/** A file as a stored annotation holds it: as it was when it was attached, and without any token or URL. */
public record Attachment(Format format, FileFacts file) {
    public enum Format {
        METADATA,
        OEMBED,
        URL
    }

    public static List<Attachment> in(List<Annotation> stored) {
        return FileReferences.in(stored).stream().map(Attachment::of).toList();
    }

    /** The annotations as a reader of their holder sees them. */
    public static List<Annotation> shownIn(List<Annotation> stored, ReadToken token, PublicLinks links) {
        return FileReferences.expand(
                stored, reference -> Json.MAPPER.valueToTree(AttachmentView.of(of(reference), token, links)));
    }

    private static Attachment of(JsonNode reference) {
        return Json.MAPPER.convertValue(reference, Attachment.class);
    }
}

package io.parley.testing;

import com.google.common.io.Resources;
import io.parley.api.json.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The columns of a message or post, as the parser and the indexing code of commit 8a3b63e produced them. */
public record ReleasedContent(
        String text, String html, @Nullable String entities, String search, List<String> hashtags) {
    public static List<ReleasedContent> all() {
        try {
            return Json.readList(
                    Resources.toString(
                            Resources.getResource(ReleasedContent.class, "/released-content.json"),
                            StandardCharsets.UTF_8),
                    ReleasedContent[].class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

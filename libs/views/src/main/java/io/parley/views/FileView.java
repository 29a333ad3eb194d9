package io.parley.views;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.parley.access.Source;
import io.parley.annotations.Annotation;
import io.parley.api.file.FileFacts;
import io.parley.api.file.Rendition;
import io.parley.api.file.StoredFile;
import io.parley.api.request.DisplayOptions;
import io.parley.views.link.PublicLinks;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A file as a client sees it. */
public record FileView(
        @JsonUnwrapped Metadata metadata,
        @JsonProperty("public") boolean isPublic,
        @Nullable String urlPermanent,
        @Nullable String fileToken,
        @Nullable String fileTokenRead,
        Source source,
        @Nullable UserView user,
        @Nullable List<Annotation> annotations) {

    /** A public file needs no token, but App.net's clients expect one. */
    private static final String PUBLIC_TOKEN = "public";

    /** The part that an attachment shows too. */
    public record Metadata(
            long id,
            boolean complete,
            Instant createdAt,
            String type,
            FileFacts.Kind kind,
            @Nullable String name,
            @JsonUnwrapped @Nullable Bytes content,
            @Nullable String urlDisplay,
            int totalSize,
            Map<String, Bytes> derivedFiles) {
        static Metadata of(FileFacts file, PublicLinks links) {
            Map<String, Bytes> derived = new TreeMap<>();
            file.derivedFiles()
                    .forEach((key, rendition) ->
                            derived.put(key, new Bytes(rendition, links.expiry(), links.signed(file.id(), key))));
            Bytes content = file.content() == null
                    ? null
                    : new Bytes(file.content(), links.expiry(), links.signed(file.id(), Rendition.ORIGINAL));
            return new Metadata(
                    file.id(),
                    content != null,
                    file.createdAt(),
                    file.type(),
                    file.kind(),
                    file.name(),
                    content,
                    file.hasDisplayCopy() ? links.signed(file.id(), Rendition.DISPLAY) : null,
                    file.totalSize(),
                    derived);
        }
    }

    public record Bytes(@JsonUnwrapped Rendition rendition, Instant urlExpires, String url) {}

    public record Tokens(@Nullable String write, @Nullable String read) {
        public static final Tokens NONE = new Tokens(null, null);
    }

    public static FileView of(
            StoredFile file, Tokens tokens, UserViewContext userViews, DisplayOptions display, PublicLinks links) {
        return new FileView(
                Metadata.of(file.facts(), links),
                file.isPublic(),
                file.isPublic() ? links.permanent(file.facts().id(), Rendition.ORIGINAL) : null,
                tokens.write(),
                file.isPublic() && tokens.read() == null ? PUBLIC_TOKEN : tokens.read(),
                file.source(),
                userViews.view(file.userId(), display).orElse(null),
                display.fileAnnotations() ? file.annotations() : null);
    }
}

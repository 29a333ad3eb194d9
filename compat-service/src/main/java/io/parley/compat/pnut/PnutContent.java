package io.parley.compat.pnut;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Lists;
import io.parley.api.user.Profile;
import io.parley.text.Entities;
import io.parley.text.Link;
import io.parley.views.UserView;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A text with its entities. A user's also holds their pictures. */
record PnutContent(
        String text,
        @Nullable String html,
        Marked entities,
        @Nullable String markdownText,
        @Nullable Image avatarImage,
        @Nullable Image coverImage) {
    record Marked(List<Mentioned> mentions, List<Tag> tags, List<Linked> links) {}

    record Mentioned(
            String text,
            String id,
            @Nullable Integer pos,
            @Nullable Integer len,
            @Nullable Boolean isLeading) {}

    record Tag(String text, int pos, int len) {}

    record Linked(
            String text,
            @Nullable String url,
            @Nullable String link,
            int pos,
            int len,
            @Nullable Integer amendedLen) {}

    record Image(@Nullable String url, @Nullable String link, int width, int height, boolean isDefault) {
        static Image of(Profile.Image image, Version version) {
            return new Image(
                    version.ifV1(image.url()),
                    version.ifV0(image.url()),
                    image.width(),
                    image.height(),
                    image.isDefault());
        }
    }

    /** A machine-only post has no text, which pnut's clients do not expect. */
    static PnutContent of(@Nullable String text, @Nullable String html, Entities entities, Version version) {
        return new PnutContent(requireNonNullElse(text, ""), html, marked(entities, version), null, null, null);
    }

    static PnutContent of(UserView user, boolean own, Version version) {
        UserView.Description about = user.description();
        return new PnutContent(
                about.text(),
                about.html(),
                marked(about.entities(), version),
                own ? markdown(about.text(), about.entities().links()) : null,
                Image.of(user.avatarImage(), version),
                Image.of(user.coverImage(), version));
    }

    /** The text that would make these links again. */
    static String markdown(String text, List<Link> links) {
        StringBuilder markdown = new StringBuilder(text);
        for (Link link : Lists.reverse(links)) {
            if (!link.url().endsWith(link.text())) {
                int start = text.offsetByCodePoints(0, link.pos());
                int end = text.offsetByCodePoints(start, requireNonNullElse(link.amendedLen(), link.len()));
                markdown.replace(start, end, "[" + link.text() + "](" + link.url() + ")");
            }
        }
        return markdown.toString();
    }

    static Marked marked(Entities entities, Version version) {
        return new Marked(
                entities.mentions().stream()
                        .map(one -> new Mentioned(
                                one.name(), one.id(), one.pos(), one.len(), one.isLeading() ? true : null))
                        .toList(),
                entities.hashtags().stream()
                        .map(tag -> new Tag(tag.name(), tag.pos(), tag.len()))
                        .toList(),
                entities.links().stream()
                        .map(link -> new Linked(
                                link.text(),
                                version.ifV1(link.url()),
                                version.ifV0(link.url()),
                                link.pos(),
                                link.len(),
                                link.amendedLen()))
                        .toList());
    }
}

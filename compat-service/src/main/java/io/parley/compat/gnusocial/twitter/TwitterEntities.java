package io.parley.compat.gnusocial.twitter;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.parley.text.Entities;
import io.parley.text.Mention;
import io.parley.views.UserView;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The marked ranges of a text. As in the native API, indices count code points. */
record TwitterEntities(
        List<Tag> hashtags,
        List<Tag> symbols,
        List<Url> urls,
        List<UserMention> userMentions,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Photo> media) {

    record Tag(String text, List<Integer> indices) {}

    record Url(String url, String expandedUrl, String displayUrl, List<Integer> indices) {}

    record UserMention(long id, String idStr, String screenName, String name, List<Integer> indices) {}

    /** A mentioned user who is not in the map goes by the name in the text. */
    static TwitterEntities of(String text, Entities entities, Map<Long, UserView> users, List<Photo> photos) {
        return new TwitterEntities(
                entities.hashtags().stream()
                        .map(tag -> new Tag(afterSign(text, tag.pos(), tag.len()), range(tag.pos(), tag.len())))
                        .toList(),
                List.of(),
                entities.links().stream()
                        .map(link -> new Url(link.url(), link.url(), link.text(), range(link.pos(), link.len())))
                        .toList(),
                entities.mentions().stream()
                        .map(mention -> mentionOf(text, mention, users))
                        .toList(),
                photos);
    }

    private static UserMention mentionOf(String text, Mention mention, Map<Long, UserView> users) {
        long id = Long.parseLong(mention.id());
        int pos = requireNonNull(mention.pos());
        int len = requireNonNull(mention.len());
        String written = afterSign(text, pos, len);
        Optional<UserView> user = Optional.ofNullable(users.get(id));
        return new UserMention(
                id,
                mention.id(),
                user.map(UserView::username)
                        .orElse(written.equalsIgnoreCase(mention.name()) ? written : mention.name()),
                user.map(UserView::name).orElse(written),
                range(pos, len));
    }

    /** As its author wrote it, where the native entity has it in lower case. */
    private static String afterSign(String text, int pos, int len) {
        return text.substring(text.offsetByCodePoints(0, pos + 1), text.offsetByCodePoints(0, pos + len));
    }

    private static List<Integer> range(int pos, int len) {
        return List.of(pos, pos + len);
    }
}

package io.parley.compat.gnusocial.twitter;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.google.common.html.HtmlEscapers;
import io.parley.access.ChannelTypes;
import io.parley.compat.gnusocial.Enclosure;
import io.parley.compat.gnusocial.Notice;
import io.parley.compat.nativeapi.TwitterTime;
import io.parley.text.Unicode;
import io.parley.views.UserView;
import java.util.List;
import org.jspecify.annotations.Nullable;

record Status(
        long id,
        String idStr,
        String text,
        String fullText,
        List<Integer> displayTextRange,
        TwitterEntities entities,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Photos extendedEntities,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Extended extendedTweet,
        boolean truncated,
        boolean possiblySensitive,
        String createdAt,
        @Nullable Long inReplyToStatusId,
        @Nullable Long inReplyToUserId,
        @Nullable String inReplyToScreenName,
        String source,
        String sourceLink,
        String uri,
        @Nullable Point geo,
        boolean favorited,
        boolean repeated,
        boolean retweeted,
        int favoriteCount,
        int retweetCount,
        String statusnetHtml,
        long statusnetConversationId,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable TwitterUser user,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Status retweetedStatus,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Enclosure> attachments) {
    static final String GEOLOCATION = ChannelTypes.CORE_NAMESPACE + ".geolocation";

    record Point(String type, List<Double> coordinates) {}

    record Photos(List<Photo> media) {}

    record Extended(String fullText, List<Integer> displayTextRange, TwitterEntities entities) {}

    static Status of(Notice notice, RelatedUsers users, boolean withUser) {
        UserView addressee =
                notice.replyTo() == null ? null : users.authorsByStatus().get(notice.replyTo());
        String text = notice.text();
        List<Integer> whole = List.of(0, Unicode.length(text));
        List<Photo> photos = Photo.in(notice, Unicode.length(text));
        TwitterEntities entities = TwitterEntities.of(text, notice.entities(), users.byId(), photos);
        Notice.Reactions reactions = notice.reactions();
        return new Status(
                notice.id(),
                Long.toString(notice.id()),
                text,
                text,
                whole,
                entities,
                photos.isEmpty() ? null : new Photos(photos),
                shiftsIndices(text) ? new Extended(text, whole, forTwitter4j(notice, users)) : null,
                false,
                notice.isNsfw(),
                TwitterTime.of(notice.createdAt()),
                notice.replyTo(),
                addressee == null ? null : addressee.id(),
                addressee == null ? null : addressee.username(),
                // Clients show it as HTML.
                HtmlEscapers.htmlEscaper().escape(notice.source().name()),
                notice.source().link(),
                notice.url(),
                notice.annotation(GEOLOCATION)
                        .map(place -> new Point(
                                "Point",
                                List.of(
                                        place.path("latitude").asDouble(),
                                        place.path("longitude").asDouble())))
                        .orElse(null),
                reactions.youStarred(),
                reactions.youReposted(),
                reactions.youReposted(),
                reactions.stars(),
                reactions.reposts(),
                notice.html(),
                notice.threadId(),
                withUser ? TwitterUser.of(notice.user()) : null,
                notice.original() == null ? null : of(notice.original(), users, true),
                Enclosure.in(notice));
    }

    /**
     * Twitter4J moves indices past emoji and HTML entities once for {@code text} and again for {@code full_text}, which
     * Twitter never sent together. An {@code extended_tweet} makes it start afresh.
     */
    private static boolean shiftsIndices(String text) {
        return Unicode.length(text) < text.length() || text.contains("&");
    }

    /** It moves no index that is at the end of the text, so a photo's is given as Java counts. */
    private static TwitterEntities forTwitter4j(Notice notice, RelatedUsers users) {
        String text = notice.text();
        return TwitterEntities.of(text, notice.entities(), users.byId(), Photo.in(notice, text.length()));
    }
}

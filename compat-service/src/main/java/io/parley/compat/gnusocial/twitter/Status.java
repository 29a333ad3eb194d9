package io.parley.compat.gnusocial.twitter;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.google.common.html.HtmlEscapers;
import io.parley.access.ChannelTypes;
import io.parley.compat.gnusocial.Enclosure;
import io.parley.compat.gnusocial.Notice;
import io.parley.compat.nativeapi.TwitterTime;
import io.parley.views.UserView;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

record Status(
        long id,
        String idStr,
        String text,
        boolean truncated,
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

    /** The map gives the author of each status that is replied to. */
    static Status of(Notice notice, Map<Long, UserView> parentsAuthors, boolean withUser) {
        UserView addressee = notice.replyTo() == null ? null : parentsAuthors.get(notice.replyTo());
        Notice.Reactions reactions = notice.reactions();
        return new Status(
                notice.id(),
                Long.toString(notice.id()),
                notice.text(),
                false,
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
                notice.original() == null ? null : of(notice.original(), parentsAuthors, true),
                Enclosure.in(notice));
    }
}

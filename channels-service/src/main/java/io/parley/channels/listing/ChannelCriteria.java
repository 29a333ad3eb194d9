package io.parley.channels.listing;

import io.parley.access.Caller;
import io.parley.api.request.Query;
import io.parley.channels.channel.ChannelStore;
import io.parley.search.QueryParser;
import io.parley.search.SearchQuery;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a search asks of a channel. Every part that is present must match. */
record ChannelCriteria(
        Optional<SearchQuery> terms,
        Optional<String> type,
        Optional<Long> creatorId,
        Optional<Boolean> isPrivate,
        Optional<Boolean> isPublic) {
    static ChannelCriteria of(Query query) {
        List<SearchQuery> terms = Stream.concat(
                        query.text("q").map(new QueryParser("q")::words).stream(),
                        query.list("tags").stream().map(tag -> SearchQuery.tag(ChannelStore.TAG, tag)))
                .toList();
        return new ChannelCriteria(
                terms.isEmpty() ? Optional.empty() : Optional.of(SearchQuery.allOf(terms)),
                query.text("type"),
                query.id("creator_id"),
                query.optionalFlag("is_private"),
                query.optionalFlag("is_public"));
    }

    static ChannelCriteria ownedBy(Caller.User user) {
        return new ChannelCriteria(
                Optional.empty(), Optional.empty(), Optional.of(user.id()), Optional.empty(), Optional.empty());
    }
}

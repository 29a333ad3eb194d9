package io.parley.messages.search;

import io.parley.api.paging.PageRequest;
import io.parley.api.paging.Window;
import io.parley.api.request.MessageFilter;
import io.parley.api.request.Query;
import io.parley.errors.ApiException;
import io.parley.search.SearchQuery;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A checked message search. Every part that is present must match. */
record SearchRequest(
        Optional<SearchQuery> terms,
        Optional<Long> creatorId,
        Optional<Long> replyTo,
        Optional<Long> threadId,
        Optional<String> clientId,
        Order order,
        MessageFilter filter,
        Window window) {

    enum Order {
        ID,
        SCORE
    }

    static SearchRequest of(Query query) {
        List<SearchQuery> words = MessageIndex.wordsIn(query);
        List<SearchQuery> terms = Stream.concat(words.stream(), MessageIndex.filtersIn(query).stream())
                .toList();
        SearchRequest request = new SearchRequest(
                terms.isEmpty() ? Optional.empty() : Optional.of(SearchQuery.allOf(terms)),
                query.id("creator_id"),
                query.id("reply_to"),
                query.id("thread_id"),
                query.text("client_id"),
                query.choice("order", Order.ID),
                MessageFilter.of(query),
                PageRequest.of(query).window());
        if (request.order == Order.SCORE && words.isEmpty()) {
            throw ApiException.invalid("query", "or 'text' is required to order by score");
        }
        if (Stream.of(request.terms, request.creatorId, request.replyTo, request.threadId, request.clientId)
                .allMatch(Optional::isEmpty)) {
            throw ApiException.invalid("query", "or another search parameter is required");
        }
        return request;
    }
}

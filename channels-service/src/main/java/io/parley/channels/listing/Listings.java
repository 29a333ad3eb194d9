package io.parley.channels.listing;

import io.parley.access.Caller;
import io.parley.channels.client.Heads;
import io.parley.channels.client.MessagesClient;
import io.parley.channels.view.ChannelView;
import io.parley.channels.view.ChannelViews;
import io.parley.runtime.CallContext;
import io.parley.views.paging.Page;
import io.parley.views.paging.PageRequest;
import io.parley.views.paging.Window;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.IntStream;

/** Lists the channels that match some criteria, in one of three orders. */
@Singleton
class Listings {
    enum Order {
        POPULARITY,
        ID,
        ACTIVITY
    }

    private static final Window NEWEST = new Window(Long.MIN_VALUE, Long.MAX_VALUE, 1);

    private final ChannelFinder finder;
    private final MessagesClient messages;
    private final ChannelViews views;

    Listings(ChannelFinder finder, MessagesClient messages, ChannelViews views) {
        this.finder = finder;
        this.messages = messages;
        this.views = views;
    }

    Uni<Page<ChannelView>> list(CallContext call, Caller.User user, ChannelCriteria criteria, Order order) {
        ChannelFilter filter = ChannelFilter.of(call.query());
        Window window = PageRequest.of(call.query()).window();
        // What only messages-service can decide is decided among a bounded number of candidates.
        boolean needsHeads = order == Order.ACTIVITY || !filter.includeRead();
        Uni<List<Long>> candidates =
                switch (order) {
                    case ID ->
                        finder.inWindow(
                                user, criteria, filter, window, needsHeads ? Window.TOP_RANK : window.fetchLimit());
                    case ACTIVITY -> finder.inWindow(user, criteria, filter, NEWEST, Window.TOP_RANK);
                    case POPULARITY -> finder.byPopularity(user, criteria, filter);
                };
        return candidates
                .chain(ids -> messages.heads(call, needsHeads ? ids : List.of())
                        .map(heads -> select(ids, heads, order, filter, window)))
                .chain(ids -> views.page(call, ids));
    }

    private static Page<Long> select(
            List<Long> candidates, Heads heads, Order order, ChannelFilter filter, Window window) {
        List<Page.Item<Long>> placed = IntStream.range(0, candidates.size())
                .mapToObj(rank ->
                        new Page.Item<>(candidates.get(rank), positionOf(candidates.get(rank), rank, heads, order)))
                .filter(item -> filter.admitsReadState(heads.of(item.value()).hasUnread()))
                .toList();
        return window.select(placed, Page.Item::paginationId).map(Page.Item::value);
    }

    private static long positionOf(long id, int rank, Heads heads, Order order) {
        return switch (order) {
            case ID -> id;
            case ACTIVITY -> heads.of(id).position();
            case POPULARITY -> Window.TOP_RANK - rank;
        };
    }
}

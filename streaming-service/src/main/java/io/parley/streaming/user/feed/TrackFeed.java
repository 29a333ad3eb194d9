package io.parley.streaming.user.feed;

import io.parley.api.stream.Subscription;
import io.parley.events.AutomationEvent;
import io.parley.views.paging.Page;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Objects;

/** What a track collects, for an owner who streams it. Each item is fetched as the viewer. */
final class TrackFeed {

    private TrackFeed() {}

    static Uni<List<Frame>> of(AutomationEvent.Tracked tracked, StreamAudience audience) {
        List<Subscription> readers = audience.to(Subscription.Feed.TRACK).stream()
                .filter(reader -> Objects.equals(reader.trackId(), tracked.trackId())
                        && tracked.position() > reader.newestOnPage())
                .toList();
        if (readers.isEmpty()) {
            return Feeds.NOTHING;
        }
        Viewer viewer = audience.viewer();
        return viewer.api()
                .chain(api -> api.items(
                        List.of(tracked.itemId()), viewer.options().display().asQuery()))
                .map(found -> found.values().stream()
                        .map(item -> new Frame(
                                Frame.MESSAGE,
                                "track",
                                Frame.idsOf(readers),
                                new Frame.IdRange(tracked.position()),
                                List.of(new Page.Item<>(item, tracked.position()))))
                        .toList());
    }
}

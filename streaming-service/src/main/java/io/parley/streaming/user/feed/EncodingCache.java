package io.parley.streaming.user.feed;

import io.parley.api.request.DisplayOptions;
import io.parley.api.user.Profile;
import io.parley.api.user.Relations;
import io.parley.views.UserViewContext;
import io.parley.views.link.PublicLinks;
import io.parley.views.paging.Page;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Caches the JSON of a message or post during fan-out, once for each way that readers can see it. */
final class EncodingCache<T> {
    private static final int MAX_ENTRIES = 512;

    private record Variant(
            Frame.Detail detail, DisplayOptions display, Relations.Relationship relationship, Instant linksExpire) {}

    /** Keeps the item and author that were encoded, to detect that either has changed. */
    private record Encoded<T>(T item, @Nullable Profile author, Payload payload) {}

    private final Map<Variant, Encoded<T>> encoded = new HashMap<>();
    private final String type;
    private final PublicLinks links;

    EncodingCache(String type, PublicLinks links) {
        this.type = type;
        this.links = links;
    }

    /** The detail names the item. */
    Payload of(
            T item,
            Frame.Detail detail,
            long authorId,
            UserViewContext userViews,
            DisplayOptions display,
            Supplier<Page.Item<?>> view) {
        Variant variant =
                new Variant(detail, display, userViews.viewerRelations().relationshipTo(authorId), links.expiry());
        Profile author = userViews.profiles().get(authorId);
        Encoded<T> cached = encoded.get(variant);
        if (cached == null || !Objects.equals(cached.item(), item) || !Objects.equals(cached.author(), author)) {
            if (encoded.size() >= MAX_ENTRIES) {
                encoded.clear();
            }
            cached = new Encoded<>(item, author, new Payload(type, detail, List.of(view.get())));
            encoded.put(variant, cached);
        }
        return cached.payload();
    }
}

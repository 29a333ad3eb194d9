package io.parley.streaming.user.feed;

import io.parley.api.request.Display;
import io.parley.api.user.Profile;
import io.parley.api.user.Relations;
import io.parley.views.People;
import io.parley.views.link.PublicLinks;
import io.parley.views.paging.Page;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Holds the payload of a message or post while it is passed round, once for each way that a reader can see it. */
final class EncodingCache<T> {
    private static final int MAX_COPIES = 512;

    private record Variant(
            Frame.Detail detail, Display display, Relations.Relationship relationship, Instant linksExpire) {}

    /** What it was made from tells whether it is still good. */
    private record Copy<T>(T item, @Nullable Profile author, Payload payload) {}

    private final Map<Variant, Copy<T>> encoded = new HashMap<>();
    private final String type;
    private final PublicLinks links;

    EncodingCache(String type, PublicLinks links) {
        this.type = type;
        this.links = links;
    }

    /** The detail names the item. */
    Payload of(
            T item, Frame.Detail detail, long authorId, People people, Display display, Supplier<Page.Item<?>> view) {
        Variant variant = new Variant(detail, display, people.viewer().relationshipTo(authorId), links.expiry());
        Profile author = people.profiles().get(authorId);
        Copy<T> copy = encoded.get(variant);
        if (copy == null || !Objects.equals(copy.item(), item) || !Objects.equals(copy.author(), author)) {
            if (encoded.size() >= MAX_COPIES) {
                encoded.clear();
            }
            copy = new Copy<>(item, author, new Payload(type, detail, List.of(view.get())));
            encoded.put(variant, copy);
        }
        return copy.payload();
    }
}

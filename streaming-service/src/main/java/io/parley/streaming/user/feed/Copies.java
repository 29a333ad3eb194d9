package io.parley.streaming.user.feed;

import com.fasterxml.jackson.databind.util.RawValue;
import io.parley.api.file.PublicLinks;
import io.parley.api.paging.Page;
import io.parley.api.request.Display;
import io.parley.api.user.People;
import io.parley.api.user.Profile;
import io.parley.api.user.Relations;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Holds the JSON of a message or post while it is passed round, once for each way that a reader can see it. */
final class Copies<T> {
    private static final int MAX_COPIES = 512;

    private record Variant(long id, Display display, Relations.Stance stance, Instant linksExpire) {}

    /** What it was made from tells whether it is still good. */
    private record Copy<T>(T item, @Nullable Profile author, RawValue json) {}

    private final Map<Variant, Copy<T>> encoded = new HashMap<>();
    private final PublicLinks links;

    Copies(PublicLinks links) {
        this.links = links;
    }

    RawValue of(T item, long id, long authorId, People people, Display display, Supplier<Record> view) {
        Variant variant = new Variant(id, display, people.viewer().stanceTo(authorId), links.expiry());
        Profile author = people.profiles().get(authorId);
        Copy<T> copy = encoded.get(variant);
        if (copy == null || !copy.item().equals(item) || !Objects.equals(copy.author(), author)) {
            if (encoded.size() >= MAX_COPIES) {
                encoded.clear();
            }
            copy = new Copy<>(item, author, Draft.encode(List.of(new Page.Item<>(view.get(), id))));
            encoded.put(variant, copy);
        }
        return copy.json();
    }
}

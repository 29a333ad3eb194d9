package io.parley.streaming.app;

import io.parley.journal.Entry;
import io.parley.streaming.filter.FilterRules;
import io.parley.streaming.filter.ObjectType;
import io.parley.streaming.filter.StreamFilter;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A stored app stream.
 *
 * @param epoch rises with each connection
 * @param position the offset in the journal from which events are waiting
 * @param startsAt when it was made or last purged
 */
record AppStream(
        long id,
        String clientId,
        @Nullable String key,
        Set<ObjectType> objectTypes,
        Optional<StreamFilter> filter,
        int epoch,
        long position,
        Instant startsAt) {
    FilterRules rules() {
        return filter.map(StreamFilter::rules).orElse(FilterRules.ADMIT_ALL);
    }

    /** What an entry holds that this stream asks for, whether or not the app may see it. */
    Stream<ActivityEvent> wantedIn(Entry entry) {
        return entry.time().isBefore(startsAt)
                ? Stream.empty()
                : ActivityEvent.in(entry)
                        .filter(event -> objectTypes.contains(event.activity().type()));
    }
}

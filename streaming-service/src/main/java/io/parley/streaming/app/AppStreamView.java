package io.parley.streaming.app;

import io.parley.streaming.filter.FilterView;
import io.parley.streaming.filter.ObjectType;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An app stream as its app sees it. */
public record AppStreamView(
        long id,
        String endpoint,
        @Nullable FilterView filter,
        Set<ObjectType> objectTypes,
        AppStreamRequest.Transport type,
        @Nullable String key) {
    @Override
    public String toString() {
        return "AppStreamView[" + id + "]";
    }
}

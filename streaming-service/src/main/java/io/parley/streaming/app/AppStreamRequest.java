package io.parley.streaming.app;

import io.parley.errors.ApiException;
import io.parley.streaming.filter.ObjectType;
import io.parley.text.Unicode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An app stream as a client sends it. */
public record AppStreamRequest(
        @Nullable List<ObjectType> objectTypes,
        @Nullable Transport type,
        @Nullable Long filterId,
        @Nullable String key) {
    static final int MAX_KEY_LENGTH = 256;

    public enum Transport {
        LONG_POLL
    }

    List<ObjectType> checkedObjectTypes() {
        List<ObjectType> asked = ApiException.required("object_types", objectTypes);
        if (asked.isEmpty()) {
            throw ApiException.invalid("object_types", "must hold at least one type");
        }
        return asked.stream().distinct().toList();
    }

    /** Read as the query parameter that looks for it is: without the space around it, and absent if empty. */
    @Nullable
    String checkedKey() {
        return key == null || key.isBlank()
                ? null
                : Unicode.requireAtMost("key", key, MAX_KEY_LENGTH).strip();
    }
}

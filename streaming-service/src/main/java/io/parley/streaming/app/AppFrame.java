package io.parley.streaming.app;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import io.parley.api.json.Json;
import io.parley.streaming.filter.ObjectType;
import java.math.BigInteger;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One line of an app stream. */
record AppFrame(Meta meta, @Nullable Object data) {
    /** The timestamp is no {@code long}, which would be taken for an id and written as a string. */
    record Meta(
            String id,
            ObjectType type,
            BigInteger timestamp,
            String cursor,
            @Nullable Boolean isDeleted,
            @JsonUnwrapped @Nullable Details details) {}

    /** The keys of {@code meta} that only some frames have. */
    sealed interface Details {}

    record OfUser(long userId) implements Details {}

    record Notifying(Set<Long> suppressNotifications, boolean suppressNotificationsAll) implements Details {}

    record OfUserInChannel(long userId, long channelId, String channelType) implements Details {}

    record OfChannel(long channelId, String channelType, Set<Long> subscribedUserIds) implements Details {}

    record OfMessage(
            long channelId,
            String channelType,
            Set<Long> subscribedUserIds,
            Set<Long> suppressNotifications,
            boolean suppressNotificationsAll)
            implements Details {}

    JsonNode toTree() {
        return Json.MAPPER.valueToTree(this);
    }
}

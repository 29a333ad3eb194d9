package io.parley.compat.nativeapi;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.parley.access.ChannelTypes;
import io.parley.annotations.Annotation;
import io.parley.api.marker.Marker;
import io.parley.views.MessageView;
import io.parley.views.UserView;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A channel as the native API shows it. */
public record NativeChannel(
        long id,
        String type,
        @Nullable UserView owner,
        boolean isInactive,
        Acl readers,
        Acl writers,
        Acl editors,
        @Nullable List<Annotation> annotations,
        Counts counts,
        @Nullable Boolean youCanEdit,
        @Nullable Boolean youMuted,
        @Nullable Boolean youSubscribed,
        @Nullable Boolean hasUnread,
        @Nullable Marker marker,
        @Nullable Long recentMessageId,
        @Nullable MessageView recentMessage) {
    public record Acl(
            @JsonProperty("public") boolean everyone,
            boolean anyUser,
            boolean immutable,
            @Nullable List<Long> userIds,
            @Nullable Boolean you) {}

    public record Counts(
            @Nullable Integer messages, @Nullable Integer subscribers) {}

    public boolean isConversation() {
        return type.equals(ChannelTypes.PRIVATE_MESSAGE);
    }

    /** Of a private-message channel, in order. */
    public List<Long> members() {
        return Stream.concat(
                        Stream.ofNullable(owner).map(UserView::id),
                        requireNonNullElse(writers.userIds(), List.<Long>of()).stream())
                .sorted()
                .toList();
    }
}

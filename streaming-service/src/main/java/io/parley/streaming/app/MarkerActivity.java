package io.parley.streaming.app;

import io.parley.access.Scope;
import io.parley.api.marker.Marker;
import io.parley.events.MarkerEvent;
import io.parley.streaming.filter.ObjectType;
import io.parley.views.UserView;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A user moved a marker. */
record MarkerActivity(long userId, Marker marker) implements Activity {
    private record Data(Marker marker, @Nullable UserView user) {}

    static MarkerActivity of(MarkerEvent.Moved moved) {
        return new MarkerActivity(moved.userId(), moved.marker());
    }

    @Override
    public ObjectType type() {
        return ObjectType.STREAM_MARKER;
    }

    @Override
    public Optional<InChannel> channel() {
        return marker.channelId().map(id -> new InChannel(id, 0));
    }

    @Override
    public Optional<Long> grantor() {
        return Optional.of(userId);
    }

    @Override
    public Set<Long> usersShown() {
        return Set.of(userId);
    }

    @Override
    public boolean isVisible(Authorization authorization, Instant time) {
        return marker.channelId()
                .map(channelId -> authorization.seesUserInChannel(userId, channelId, time))
                .orElseGet(() -> authorization.seesUser(userId, Scope.STREAM, time));
    }

    @Override
    public Shown show(RenderContext context) {
        AppFrame.Details details = marker.channelId()
                .<AppFrame.Details>map(id -> new AppFrame.OfUserInChannel(userId, id, context.typeOf(id)))
                .orElseGet(() -> new AppFrame.OfUser(userId));
        return new Shown(userId + ":" + marker.name(), false, new Data(marker, context.user(userId)), details);
    }
}

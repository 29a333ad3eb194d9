package io.parley.streaming.app;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.events.SubscriptionEvent;
import io.parley.streaming.filter.ObjectType;
import io.parley.views.UserView;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One user subscribed to a channel, or unsubscribed. */
record SubscriptionActivity(long channelId, long userId, boolean ended) implements Activity {
    private record Data(
            @Nullable JsonNode channel, @Nullable UserView user) {}

    static List<SubscriptionActivity> in(SubscriptionEvent event, boolean ended) {
        return event.userIds().stream()
                .sorted()
                .map(user -> new SubscriptionActivity(event.channelId(), user, ended))
                .toList();
    }

    @Override
    public ObjectType type() {
        return ObjectType.CHANNEL_SUBSCRIPTION;
    }

    @Override
    public Optional<InChannel> channel() {
        return Optional.of(new InChannel(channelId, 0));
    }

    @Override
    public Set<Long> usersShown() {
        return Set.of(userId);
    }

    @Override
    public boolean isVisible(Authorization authorization, Instant time) {
        return authorization.seesChannel(channelId, time);
    }

    @Override
    public Shown show(RenderContext context) {
        return new Shown(
                channelId + ":" + userId,
                ended,
                new Data(context.channels().get(channelId), context.user(userId)),
                new AppFrame.OfUserInChannel(userId, channelId, context.typeOf(channelId)));
    }
}

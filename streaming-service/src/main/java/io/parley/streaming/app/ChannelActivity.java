package io.parley.streaming.app;

import io.parley.access.ChannelAccess;
import io.parley.streaming.filter.ObjectType;
import java.time.Instant;
import java.util.Optional;

/** A channel was made or changed. */
record ChannelActivity(ChannelAccess access) implements Activity {
    @Override
    public ObjectType type() {
        return ObjectType.CHANNEL;
    }

    @Override
    public Optional<InChannel> channel() {
        return Optional.of(new InChannel(access.id(), access.version()));
    }

    @Override
    public boolean isVisible(Authorization authorization, Instant time) {
        return authorization.seesChannel(access.id(), time);
    }

    @Override
    public Shown show(RenderContext context) {
        long id = access.id();
        return new Shown(
                Long.toString(id),
                false,
                context.channels().get(id),
                new AppFrame.OfChannel(
                        id, access.type(), context.subscribersOf(id).running()));
    }
}

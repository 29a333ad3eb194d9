package io.parley.events;

import io.parley.access.ChannelAccess;
import io.parley.annotations.Annotation;
import java.util.List;

/** Each carries the whole channel, so the one with the highest version is all that a consumer needs. */
public sealed interface ChannelEvent extends Event {
    ChannelAccess channel();

    @Override
    default String key() {
        return Long.toString(channel().id());
    }

    record Created(ChannelAccess channel, List<Annotation> annotations) implements ChannelEvent {}

    /** Deactivation is an update too. */
    record Updated(ChannelAccess channel, List<Annotation> annotations) implements ChannelEvent {}
}

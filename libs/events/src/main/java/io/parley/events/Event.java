package io.parley.events;

/** Something that happened, as the {@code data} of a CloudEvent. {@link EventType} gives each kind its name and topic. */
public sealed interface Event
        permits ChannelEvent,
                SubscriptionEvent,
                MemberEvent,
                InboxEvent,
                MessageEvent,
                PostEvent,
                StarEvent,
                FollowChanged,
                TallyChanged,
                FileEvent,
                MarkerEvent,
                UserEvent,
                TokenEvent,
                AutomationEvent,
                StreamEvent {
    /** The Kafka key. */
    String key();
}

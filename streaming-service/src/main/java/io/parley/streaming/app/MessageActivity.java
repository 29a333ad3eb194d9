package io.parley.streaming.app;

import static java.util.stream.Collectors.toSet;

import io.parley.api.internal.ChannelsApi;
import io.parley.api.message.Message;
import io.parley.api.message.MessageView;
import io.parley.api.request.Display;
import io.parley.api.user.UserView;
import io.parley.events.MessageEvent;
import io.parley.streaming.filter.ObjectType;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A message was sent or deleted. */
record MessageActivity(Message message, int channelVersion) implements Activity {
    private static final String BOT = "bot";

    static MessageActivity of(MessageEvent event) {
        return new MessageActivity(event.message(), event.channelVersion());
    }

    @Override
    public ObjectType type() {
        return ObjectType.MESSAGE;
    }

    @Override
    public Optional<InChannel> channel() {
        return Optional.of(new InChannel(message.channelId(), channelVersion));
    }

    @Override
    public Set<Long> usersShown() {
        return Set.of(message.userId());
    }

    @Override
    public boolean listsSubscribers() {
        return true;
    }

    @Override
    public Optional<Long> author() {
        return Optional.of(message.userId());
    }

    @Override
    public Set<Long> mentioned() {
        return message.entities().mentions().stream()
                .map(mention -> Long.valueOf(mention.id()))
                .collect(toSet());
    }

    @Override
    public boolean isVisible(Clearance clearance, Instant time) {
        return clearance.seesChannel(message.channelId(), time);
    }

    @Override
    public Shown show(Scene scene) {
        long channelId = message.channelId();
        Set<Long> subscribed = subscribedAmong(scene.subscribersOf(channelId));
        Set<Long> mentioned = mentioned();
        Set<Long> suppressed = scene.silencersOf(message.userId()).stream()
                .filter(user -> subscribed.contains(user) || mentioned.contains(user))
                .collect(toSet());
        return new Shown(
                Long.toString(message.id()),
                message.isDeleted(),
                MessageView.of(message, scene.people(), Display.EVERYTHING, scene.links()),
                new AppFrame.OfMessage(
                        channelId, scene.typeOf(channelId), subscribed, suppressed, notifiesNobody(scene)));
    }

    /** Counts those whose paused subscription this message resumes. */
    private Set<Long> subscribedAmong(ChannelsApi.Subscribers all) {
        return Stream.concat(all.running().stream(), all.resumesAfter().keySet().stream())
                .filter(user -> all.includesAt(message.id(), user))
                .collect(toSet());
    }

    private boolean notifiesNobody(Scene scene) {
        UserView author = scene.user(message.userId());
        return message.isDeleted()
                || message.machineOnly()
                || (author != null && author.type().equals(BOT));
    }
}

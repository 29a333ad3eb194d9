package io.parley.streaming.app;

import static java.util.stream.Collectors.toSet;

import io.parley.api.message.Message;
import io.parley.api.request.DisplayOptions;
import io.parley.clients.api.ChannelsApi;
import io.parley.events.MessageEvent;
import io.parley.streaming.filter.ObjectType;
import io.parley.views.MessageView;
import io.parley.views.UserView;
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
    public boolean isVisible(Authorization authorization, Instant time) {
        return authorization.seesChannel(message.channelId(), time);
    }

    @Override
    public Shown show(RenderContext context) {
        long channelId = message.channelId();
        Set<Long> subscribed = subscribedAmong(context.subscribersOf(channelId));
        Set<Long> mentioned = mentioned();
        Set<Long> suppressed = context.silencersOf(message.userId()).stream()
                .filter(user -> subscribed.contains(user) || mentioned.contains(user))
                .collect(toSet());
        return new Shown(
                Long.toString(message.id()),
                message.isDeleted(),
                MessageView.of(message, context.userViews(), DisplayOptions.EVERYTHING, context.links()),
                new AppFrame.OfMessage(
                        channelId, context.typeOf(channelId), subscribed, suppressed, notifiesNobody(context)));
    }

    /** Counts those whose paused subscription this message resumes. */
    private Set<Long> subscribedAmong(ChannelsApi.Subscribers all) {
        return Stream.concat(all.running().stream(), all.resumesAfter().keySet().stream())
                .filter(user -> all.includesAt(message.id(), user))
                .collect(toSet());
    }

    private boolean notifiesNobody(RenderContext context) {
        UserView author = context.user(message.userId());
        return message.isDeleted()
                || message.machineOnly()
                || (author != null && author.type().equals(BOT));
    }
}

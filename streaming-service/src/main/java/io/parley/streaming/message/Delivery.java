package io.parley.streaming.message;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import io.parley.access.ChannelAccess;
import io.parley.access.Role;
import io.parley.api.json.Json;
import io.parley.api.message.Message;
import io.parley.api.message.MessageView;
import io.parley.api.paging.Page;
import io.parley.api.request.Display;
import io.parley.api.user.People;
import io.parley.api.user.Profile;
import io.parley.api.user.Relations;
import io.parley.directory.Directory;
import io.parley.events.CloudEvent;
import io.parley.events.MessageEvent;
import io.parley.service.Unis;
import io.parley.streaming.connection.Connection;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Carries each message event from Kafka to the subscriptions that may see it, one event at a time and so in order. */
@Singleton
class Delivery {
    private record Facts(ChannelAccess access, Map<Long, Profile> authors, Map<Long, Relations> relations) {}

    /** All that one reader's copy of a message can differ by. */
    private record Variant(Display display, boolean own, boolean muted, boolean blocked) {}

    private final Subscriptions subscriptions;
    private final KnownAccess access;
    private final Directory directory;

    Delivery(Subscriptions subscriptions, KnownAccess access, Directory directory) {
        this.subscriptions = subscriptions;
        this.access = access;
        this.directory = directory;
    }

    @Incoming("messages")
    Uni<Void> onEvent(byte[] record) {
        return CloudEvent.read(record, MessageEvent.class).map(this::deliver).orElseGet(Unis::done);
    }

    private Uni<Void> deliver(MessageEvent event) {
        List<Subscription> listeners = subscriptions.to(event.message().channelId());
        if (listeners.isEmpty()) {
            return Unis.done();
        }
        return Unis.untilItWorks("learn who may see a message", () -> factsFor(event, listeners))
                .invoke(facts -> fanOut(event.message(), listeners, facts))
                .replaceWithVoid();
    }

    private Uni<Facts> factsFor(MessageEvent event, List<Subscription> listeners) {
        return Uni.combine()
                .all()
                .unis(
                        access.atLeast(event.message().channelId(), event.channelVersion()),
                        directory.profiles(List.of(event.message().userId())),
                        directory.relationsOf(
                                listeners.stream().map(Subscription::userId).collect(toSet())))
                .with(Facts::new);
    }

    private static void fanOut(Message message, List<Subscription> listeners, Facts facts) {
        Map<Variant, String> encoded = new HashMap<>();
        for (Subscription listener : listeners) {
            Connection connection = listener.connection();
            Relations viewer = requireNonNull(facts.relations().get(listener.userId()));
            if (facts.access().roleOf(connection.user(), Set.of()).includes(Role.READER)
                    && listener.wants(message, viewer)) {
                String data = encoded.computeIfAbsent(
                        variantFor(viewer, connection.display(), message.userId()),
                        variant -> encode(message, new People(facts.authors(), viewer), variant.display()));
                listener.offer(message, data);
            }
        }
    }

    private static Variant variantFor(Relations viewer, Display display, long authorId) {
        return new Variant(
                display,
                viewer.userId() == authorId,
                viewer.muted().contains(authorId),
                viewer.blocked().contains(authorId));
    }

    private static String encode(Message message, People people, Display display) {
        return Json.text(List.of(new Page.Item<>(MessageView.of(message, people, display), message.id())));
    }
}

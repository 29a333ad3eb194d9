package io.parley.channels.view;

import static java.util.stream.Collectors.toMap;

import io.parley.access.Caller;
import io.parley.access.Role;
import io.parley.channels.channel.Channel;
import io.parley.channels.channel.ReadableChannels;
import io.parley.channels.client.Heads;
import io.parley.channels.client.MessagesClient;
import io.parley.clients.api.MessagesApi.Extra;
import io.parley.clients.api.MessagesApi.Head;
import io.parley.clients.users.UserDirectory;
import io.parley.runtime.CallContext;
import io.parley.runtime.Failures;
import io.parley.runtime.Unis;
import io.parley.views.UserViewContext;
import io.parley.views.link.PublicLinks;
import io.parley.views.paging.Page;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Shows channels to a caller, asking each owner of a fact once however many channels there are. */
@Singleton
public class ChannelViews {
    private record Gathered(Map<SubscriptionStateStore.Key, SubscriptionState> following, Optional<Heads> heads) {}

    private final SubscriptionStateStore states;
    private final MessagesClient messages;
    private final UserDirectory directory;
    private final PublicLinks links;
    private final ReadableChannels readable;

    ChannelViews(
            SubscriptionStateStore states,
            MessagesClient messages,
            UserDirectory directory,
            PublicLinks links,
            ReadableChannels readable) {
        this.states = states;
        this.messages = messages;
        this.directory = directory;
        this.links = links;
        this.readable = readable;
    }

    /** Reads the call's parameters at once, so that a bad one is refused before anything is written. */
    public Viewer asAskedBy(CallContext call) {
        Set<Extra> extras = EnumSet.allOf(Extra.class);
        extras.removeIf(extra -> !call.query().flag(parameterOf(extra)));
        return new Viewer(call, extras);
    }

    /** Whatever chose the ids, access is decided here. */
    public Uni<Page<ChannelView>> page(CallContext call, Page<Long> ids) {
        return readable.among(call.caller(), ids.values())
                .chain(asAskedBy(call)::all)
                .map(shown -> shown.stream().collect(toMap(ChannelView::id, view -> view)))
                .map(byId -> ids.mapPresent(id -> Optional.ofNullable(byId.get(id))));
    }

    public final class Viewer {
        private final CallContext call;
        private final Set<Extra> extras;

        private Viewer(CallContext call, Set<Extra> extras) {
            this.call = call;
            this.extras = extras;
        }

        public Uni<ChannelView> one(Channel channel) {
            return all(List.of(channel)).map(views -> views.get(0));
        }

        public Uni<List<ChannelView>> all(List<Channel> channels) {
            return show(channels, heads(channels), heads -> userViews(channels, heads));
        }

        /** The write is stored, so an outage elsewhere costs its reply some fields and does not fail it. */
        public Uni<ChannelView> afterWrite(Channel channel) {
            List<Channel> channels = List.of(channel);
            return show(
                            channels,
                            unlessDown(heads(channels), Optional.empty()),
                            heads -> unlessDown(userViews(channels, heads), UserViewContext.NOBODY))
                    .map(views -> views.get(0));
        }

        private Uni<Optional<Heads>> heads(List<Channel> channels) {
            return messages.heads(call, channels.stream().map(Channel::id).toList(), extras)
                    .map(Optional::of);
        }

        private Uni<List<ChannelView>> show(
                List<Channel> channels,
                Uni<Optional<Heads>> heads,
                Function<Optional<Heads>, Uni<UserViewContext>> peopleIn) {
            return Unis.both(followingOf(channels), heads, Gathered::new)
                    .chain(gathered -> peopleIn.apply(gathered.heads())
                            .map(userViews -> channels.stream()
                                    .map(channel -> view(channel, gathered, userViews))
                                    .toList()));
        }

        private ChannelView view(Channel channel, Gathered gathered, UserViewContext userViews) {
            SubscriptionState following =
                    keyOf(channel).map(gathered.following()::get).orElse(SubscriptionState.NONE);
            Optional<Head> head = gathered.heads().map(all -> all.of(channel.id()));
            return new ChannelFacts(channel, roleIn(channel), following, head, userViews)
                    .view(head.map(Head::readState), call.display(), links);
        }

        private Uni<Map<SubscriptionStateStore.Key, SubscriptionState>> followingOf(List<Channel> channels) {
            return states.of(
                    channels.stream()
                            .flatMap(channel -> keyOf(channel).stream())
                            .toList(),
                    channels.stream()
                            .filter(channel -> roleIn(channel).includes(Role.EDITOR))
                            .map(Channel::id)
                            .toList());
        }

        private Optional<SubscriptionStateStore.Key> keyOf(Channel channel) {
            return call.caller().userId().map(user -> new SubscriptionStateStore.Key(user, channel.id()));
        }

        /** An app is only ever shown channels that it may read. */
        private Role roleIn(Channel channel) {
            return call.caller() instanceof Caller.App
                    ? Role.READER
                    : channel.access().roleOf(call.caller(), Set.of());
        }

        private Uni<UserViewContext> userViews(List<Channel> channels, Optional<Heads> heads) {
            Set<Long> ids = new HashSet<>(heads.orElse(Heads.NONE).recentAuthors());
            channels.forEach(channel -> ids.add(channel.access().ownerId()));
            return directory.userViews(call.caller(), ids);
        }
    }

    private static String parameterOf(Extra extra) {
        return switch (extra) {
            case MARKER -> "include_marker";
            case UNREAD_COUNTS -> "include_unread_count";
            case RECENT_MESSAGE -> "include_recent_message";
        };
    }

    private static <T> Uni<T> unlessDown(Uni<T> answer, T otherwise) {
        return answer.onFailure(Failures::isOutage).recoverWithItem(otherwise);
    }
}

package io.parley.channels.view;

import io.parley.access.Role;
import io.parley.api.file.PublicLinks;
import io.parley.api.internal.MessagesApi.Extra;
import io.parley.api.user.People;
import io.parley.channels.channel.Channel;
import io.parley.channels.peer.Heads;
import io.parley.channels.peer.MessagesPeer;
import io.parley.channels.subscription.MuteStore;
import io.parley.channels.subscription.SubscriptionQueries;
import io.parley.directory.Directory;
import io.parley.peers.Failures;
import io.parley.service.Unis;
import io.parley.service.identity.Call;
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
    private record Gathered(Following following, Optional<Heads> heads) {}

    private final SubscriptionQueries subscriptions;
    private final MuteStore mutes;
    private final MessagesPeer messages;
    private final Directory directory;
    private final PublicLinks links;

    ChannelViews(
            SubscriptionQueries subscriptions,
            MuteStore mutes,
            MessagesPeer messages,
            Directory directory,
            PublicLinks links) {
        this.subscriptions = subscriptions;
        this.mutes = mutes;
        this.messages = messages;
        this.directory = directory;
        this.links = links;
    }

    /** Reads the call's parameters at once, so that a bad one is refused before anything is written. */
    public Viewer asAskedBy(Call call) {
        Set<Extra> extras = EnumSet.noneOf(Extra.class);
        Map.of(
                        "include_marker",
                        Extra.MARKER,
                        "include_unread_count",
                        Extra.UNREAD_COUNTS,
                        "include_recent_message",
                        Extra.RECENT_MESSAGE)
                .forEach((parameter, extra) -> {
                    if (call.query().flag(parameter)) {
                        extras.add(extra);
                    }
                });
        return new Viewer(call, extras);
    }

    public final class Viewer {
        private final Call call;
        private final Set<Extra> extras;

        private Viewer(Call call, Set<Extra> extras) {
            this.call = call;
            this.extras = extras;
        }

        public Uni<ChannelView> one(Channel channel) {
            return all(List.of(channel)).map(views -> views.get(0));
        }

        public Uni<List<ChannelView>> all(List<Channel> channels) {
            return gather(channels, heads(channels), heads -> people(channels, heads))
                    .map(facts -> channels.stream().map(facts::view).toList());
        }

        /** The write is stored, so an outage elsewhere costs its reply some fields and does not fail it. */
        public Uni<ChannelView> afterWrite(Channel channel) {
            List<Channel> channels = List.of(channel);
            return gather(
                            channels,
                            unlessDown(heads(channels), Optional.empty()),
                            heads -> unlessDown(people(channels, heads), People.NOBODY))
                    .map(facts -> facts.view(channel));
        }

        private Uni<Optional<Heads>> heads(List<Channel> channels) {
            return messages.heads(call, channels.stream().map(Channel::id).toList(), extras)
                    .map(Optional::of);
        }

        private Uni<ChannelFacts> gather(
                List<Channel> channels, Uni<Optional<Heads>> heads, Function<Optional<Heads>, Uni<People>> peopleIn) {
            Uni<Following> following = call.caller()
                    .userId()
                    .map(user -> followingOf(user, channels))
                    .orElseGet(() -> Unis.just(Following.NOT_A_USER));
            return Unis.both(following, heads, Gathered::new)
                    .chain(gathered -> peopleIn.apply(gathered.heads())
                            .map(people ->
                                    new ChannelFacts(call, gathered.following(), gathered.heads(), people, links)));
        }

        private Uni<People> people(List<Channel> channels, Optional<Heads> heads) {
            Set<Long> ids = new HashSet<>(heads.orElse(Heads.NONE).recentAuthors());
            channels.forEach(channel -> ids.add(channel.access().ownerId()));
            return directory.people(call.caller(), ids);
        }
    }

    private static <T> Uni<T> unlessDown(Uni<T> answer, T otherwise) {
        return answer.onFailure(Failures::isOutage).recoverWithItem(otherwise);
    }

    private Uni<Following> followingOf(long userId, List<Channel> channels) {
        List<Long> ids = channels.stream().map(Channel::id).toList();
        List<Long> edited = channels.stream()
                .filter(channel -> channel.access().roleOf(userId).includes(Role.EDITOR))
                .map(Channel::id)
                .toList();
        return subscriptions
                .ownAndPaused(userId, ids)
                .chain(own -> subscriptions
                        .runningCounts(edited)
                        .chain(counts ->
                                mutes.mutedAmong(userId, ids).map(muted -> new Following(userId, own, counts, muted))));
    }
}

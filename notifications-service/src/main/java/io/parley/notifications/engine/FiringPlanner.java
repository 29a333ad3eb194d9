package io.parley.notifications.engine;

import static java.util.stream.Collectors.toSet;

import io.parley.access.ChannelAccess;
import io.parley.api.user.Relations;
import io.parley.clients.users.UserDirectory;
import io.parley.journal.JournalEventLoop;
import io.parley.journal.cache.FollowCache;
import io.parley.journal.cache.SubscriberCache;
import io.parley.notifications.language.RuleEvent;
import io.parley.notifications.rule.Rule;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;

/**
 * Decides what comes of the tests that held. A track takes all that its owner may read, an action only what reaches their
 * mailbox, and neither takes what they silence or filter. For the {@link JournalEventLoop} only.
 */
@Singleton
final class FiringPlanner {
    private final FollowCache follows;
    private final SubscriberCache subscribers;
    private final UserDirectory directory;
    private final JournalEventLoop loop;

    FiringPlanner(FollowCache follows, SubscriberCache subscribers, UserDirectory directory, JournalEventLoop loop) {
        this.follows = follows;
        this.subscribers = subscribers;
        this.directory = directory;
        this.loop = loop;
    }

    Uni<List<Firing>> firingsOf(List<RulesByOwner.Hit> hits) {
        List<RulesByOwner.Hit> unfiltered = hits.stream()
                .filter(hit -> hit.rules().stream().noneMatch(Rule::isFilter))
                .toList();
        if (unfiltered.isEmpty()) {
            return Unis.just(List.of());
        }
        List<Firing> firings = new ArrayList<>();
        return directory
                .relationsOf(unfiltered.stream().map(RulesByOwner.Hit::ownerId).collect(toSet()))
                .emitOn(loop)
                .map(relations -> unfiltered.stream()
                        .filter(hit -> !isSilenced(hit, relations.getOrDefault(hit.ownerId(), Relations.NO_USER)))
                        .toList())
                .chain(heard -> Unis.inOrder(
                        heard, hit -> arrives(hit).invoke(yes -> firings.addAll(yes ? firingsOf(hit) : List.of()))))
                .replaceWith(firings);
    }

    private static boolean isSilenced(RulesByOwner.Hit hit, Relations owner) {
        return hit.ruleEvent() instanceof RuleEvent.Item item
                && (owner.hides(item.authorId()) || owner.hides(item.actorId()));
    }

    private Uni<Boolean> arrives(RulesByOwner.Hit hit) {
        long owner = hit.ownerId();
        if (!(hit.ruleEvent() instanceof RuleEvent.Item item)
                || item.actorId() == owner
                || (item.resenderId() == null && item.mentions(owner))
                || hit.rules().stream().anyMatch(Rule::isTrack)) {
            return Unis.just(true);
        }
        ChannelAccess channel = hit.channel();
        if (channel == null) {
            return follows.of(owner).map(followed -> followed.contains(item.actorId()));
        }
        return channel.isMember(owner)
                ? Unis.just(true)
                : subscribers.of(channel.id()).map(all -> all.includes(owner));
    }

    private static List<Firing> firingsOf(RulesByOwner.Hit hit) {
        boolean isPrivate = hit.channel() != null && !hit.channel().openToAllUsers();
        return hit.rules().stream()
                .map(rule -> new Firing(hit.offset(), rule, hit.ruleEvent(), isPrivate))
                .toList();
    }
}

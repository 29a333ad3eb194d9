package io.parley.streaming.automation.engine;

import static java.util.stream.Collectors.toSet;

import io.parley.access.ChannelAccess;
import io.parley.api.user.Relations;
import io.parley.directory.Directory;
import io.parley.service.Unis;
import io.parley.streaming.Loop;
import io.parley.streaming.automation.language.Happening;
import io.parley.streaming.automation.rule.Rule;
import io.parley.streaming.facts.KnownFollows;
import io.parley.streaming.facts.KnownSubscribers;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;

/**
 * Decides what comes of the tests that held. A track takes all that its owner may read, an action only what reaches their
 * mailbox, and neither takes what they silence or filter. For the {@link Loop} only.
 */
@Singleton
final class Reach {
    private final KnownFollows follows;
    private final KnownSubscribers subscribers;
    private final Directory directory;
    private final Loop loop;

    Reach(KnownFollows follows, KnownSubscribers subscribers, Directory directory, Loop loop) {
        this.follows = follows;
        this.subscribers = subscribers;
        this.directory = directory;
        this.loop = loop;
    }

    Uni<List<Firing>> firingsOf(List<Rulebook.Hit> hits) {
        List<Rulebook.Hit> unfiltered = hits.stream()
                .filter(hit -> hit.rules().stream().noneMatch(Rule::isFilter))
                .toList();
        if (unfiltered.isEmpty()) {
            return Unis.just(List.of());
        }
        List<Firing> firings = new ArrayList<>();
        return directory
                .relationsOf(unfiltered.stream().map(Rulebook.Hit::ownerId).collect(toSet()))
                .emitOn(loop)
                .map(relations -> unfiltered.stream()
                        .filter(hit -> !isSilenced(hit, relations.getOrDefault(hit.ownerId(), Relations.NO_USER)))
                        .toList())
                .chain(heard -> Unis.inOrder(
                        heard, hit -> arrives(hit).invoke(yes -> firings.addAll(yes ? firingsOf(hit) : List.of()))))
                .replaceWith(firings);
    }

    private static boolean isSilenced(Rulebook.Hit hit, Relations owner) {
        return hit.happening() instanceof Happening.Item item
                && (owner.silences(item.authorId()) || owner.silences(item.actorId()));
    }

    private Uni<Boolean> arrives(Rulebook.Hit hit) {
        long owner = hit.ownerId();
        if (!(hit.happening() instanceof Happening.Item item)
                || item.actorId() == owner
                || (item.resenderId() == null && item.mentions(owner))
                || hit.rules().stream().anyMatch(Rule::isTrack)) {
            return Unis.just(true);
        }
        ChannelAccess channel = hit.channel();
        if (channel == null) {
            return follows.of(owner).map(followed -> followed.contains(item.actorId()));
        }
        return channel.names(owner)
                ? Unis.just(true)
                : subscribers.of(channel.id()).map(all -> all.includes(owner));
    }

    private static List<Firing> firingsOf(Rulebook.Hit hit) {
        boolean isPrivate = hit.channel() != null && !hit.channel().openToAllUsers();
        return hit.rules().stream()
                .map(rule -> new Firing(hit.offset(), rule, hit.happening(), isPrivate))
                .toList();
    }
}

package io.parley.notifications.engine;

import io.parley.access.ChannelAccess;
import io.parley.events.MessageEvent;
import io.parley.events.TokenEvent;
import io.parley.journal.Entry;
import io.parley.journal.JournalEventLoop;
import io.parley.journal.JournalReader;
import io.parley.journal.Slice;
import io.parley.journal.cache.AccessCache;
import io.parley.notifications.language.RuleEvent;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds which rules take effect on a run of the journal. For the {@link JournalEventLoop} only, but patterns run on a worker. */
@Singleton
public final class RuleMatcher {
    private static final int MAX_ENTRIES = 4_000;

    /** A run ends after the entry at which this many tests have held. */
    private static final int MAX_HELD = 5_000;

    /** In the journal's order, with the offset to go on from. */
    public record Sorted(List<Firing> firings, List<LostGrant> lostGrants, long next) {
        static Sorted nothingUpTo(long next) {
            return new Sorted(List.of(), List.of(), next);
        }
    }

    record LostGrant(long userId, String clientId, Instant time) {}

    private record Tested(List<RulesByOwner.Hit> hits, List<LostGrant> lostGrants, long next) {}

    private final AccessCache access;
    private final FiringPlanner planner;
    private final JournalEventLoop loop;

    RuleMatcher(AccessCache access, FiringPlanner planner, JournalEventLoop loop) {

        this.access = access;
        this.planner = planner;
        this.loop = loop;
    }

    /** Some of the entries from the reader's position up to an offset. It does not move the reader. */
    public Uni<Sorted> sort(RulesByOwner ruleSet, JournalReader reader, long until) {
        if (ruleSet.isEmpty() && reader.offset() <= until) {
            return Unis.just(Sorted.nothingUpTo(until));
        }
        return reader.readUpTo(until, MAX_ENTRIES)
                .chain(slice -> test(ruleSet, slice))
                .chain(tested -> planner.firingsOf(tested.hits())
                        .map(firings -> new Sorted(firings, tested.lostGrants(), tested.next())));
    }

    Uni<List<Firing>> tick(RulesByOwner ruleSet, Instant minute) {
        return loop.onWorker(
                        () -> ruleSet.hitsOn(0, new RuleEvent.Notice(RuleEvent.Notice.Kind.TICK, minute, 0, 0), null))
                .chain(planner::firingsOf);
    }

    private Uni<Tested> test(RulesByOwner ruleSet, Slice slice) {
        return slice.entries().isEmpty()
                ? Unis.just(new Tested(List.of(), List.of(), slice.next()))
                : channelsIn(slice).chain(channels -> loop.onWorker(() -> test(ruleSet, slice, channels)));
    }

    /** No older than any of the messages, so that none goes to a user who had been removed. */
    private Uni<Map<Long, ChannelAccess>> channelsIn(Slice slice) {
        Map<Long, Integer> versions = new HashMap<>();
        for (Entry entry : slice.entries()) {
            if (entry.event() instanceof MessageEvent.Created sent) {
                versions.merge(sent.message().channelId(), sent.channelVersion(), Math::max);
            }
        }
        Map<Long, ChannelAccess> found = new HashMap<>();
        return Unis.inOrder(
                        versions.entrySet(),
                        wanted -> access.of(wanted.getKey(), wanted.getValue(), 0)
                                .invoke(known -> known.ifPresent(channel -> found.put(channel.id(), channel))))
                .replaceWith(found);
    }

    private static Tested test(RulesByOwner ruleSet, Slice slice, Map<Long, ChannelAccess> channels) {
        List<RulesByOwner.Hit> hits = new ArrayList<>();
        List<LostGrant> lostGrants = new ArrayList<>();
        int held = 0;
        for (Entry entry : slice.entries()) {
            if (entry.event() instanceof TokenEvent.GrantChanged grant
                    && grant.scopes().isEmpty()) {
                lostGrants.add(new LostGrant(grant.userId(), grant.clientId(), entry.time()));
            }
            List<RulesByOwner.Hit> more = RuleEvents.in(entry)
                    .map(ruleEvent -> hitsOn(entry.offset(), ruleEvent, ruleSet, channels))
                    .orElse(List.of());
            hits.addAll(more);
            held += more.stream().mapToInt(hit -> hit.rules().size()).sum();
            if (held >= MAX_HELD) {
                return new Tested(hits, lostGrants, entry.offset() + 1);
            }
        }
        return new Tested(hits, lostGrants, slice.next());
    }

    private static List<RulesByOwner.Hit> hitsOn(
            long offset, RuleEvent ruleEvent, RulesByOwner ruleSet, Map<Long, ChannelAccess> channels) {
        if (ruleEvent instanceof RuleEvent.Item item && item.channelId() != null) {
            ChannelAccess channel = channels.get(item.channelId());
            return channel == null ? List.of() : ruleSet.hitsOn(offset, item, channel);
        }
        return ruleSet.hitsOn(offset, ruleEvent, null);
    }
}

package io.parley.notifications.engine;

import io.parley.journal.JournalEventLoop;
import io.parley.notifications.rule.Rule;
import io.parley.notifications.rule.RuleStore;
import io.parley.notifications.rule.StoredRule;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** All enabled rules, compiled. For the {@link JournalEventLoop} only. */
@Singleton
final class RuleCache {
    private final RuleStore store;
    private final JournalEventLoop loop;

    private Compiled current = new Compiled(Map.of(), new RulesByOwner(List.of()));
    private long version = -1;

    private record Compiled(Map<Long, Rule> rules, RulesByOwner ruleSet) {}

    RuleCache(RuleStore store, JournalEventLoop loop) {
        this.store = store;
        this.loop = loop;
    }

    /** A rule's test never changes, so only those that are new or have been switched on again are read. */
    Uni<RulesByOwner> at(long wanted) {
        if (wanted == version) {
            return Unis.just(current.ruleSet());
        }
        Map<Long, Rule> known = current.rules();
        return store.enabledSince()
                .chain(starts -> store.withIds(newAmong(starts, known))
                        .chain(fresh -> loop.onWorker(() -> revise(known, starts.keySet(), fresh))))
                .map(revised -> {
                    current = revised;
                    version = wanted;
                    return revised.ruleSet();
                });
    }

    private static List<Long> newAmong(Map<Long, Instant> starts, Map<Long, Rule> known) {
        return starts.keySet().stream()
                .filter(id ->
                        !known.containsKey(id) || !known.get(id).startsAt().equals(starts.get(id)))
                .toList();
    }

    private static Compiled revise(Map<Long, Rule> known, Set<Long> ids, List<StoredRule> fresh) {
        Map<Long, Rule> all = new HashMap<>(known);
        all.keySet().retainAll(ids);
        fresh.forEach(rule -> all.put(rule.id(), rule.compile()));
        return new Compiled(all, new RulesByOwner(all.values()));
    }
}

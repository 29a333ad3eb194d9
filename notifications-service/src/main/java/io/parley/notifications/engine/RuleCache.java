package io.parley.notifications.engine;

import io.parley.journal.Loop;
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

/** All enabled rules, compiled. For the {@link Loop} only. */
@Singleton
final class RuleCache {
    private final RuleStore store;
    private final Loop loop;

    private Map<Long, Rule> rules = Map.of();
    private RulesByOwner ruleSet = new RulesByOwner(List.of());
    private long version = -1;

    private record Edition(Map<Long, Rule> rules, RulesByOwner ruleSet) {}

    RuleCache(RuleStore store, Loop loop) {
        this.store = store;
        this.loop = loop;
    }

    /** A rule's test never changes, so only those that are new or have been switched on again are read. */
    Uni<RulesByOwner> at(long wanted) {
        if (wanted == version) {
            return Unis.just(ruleSet);
        }
        Map<Long, Rule> known = rules;
        return store.enabledSince()
                .chain(starts -> store.withIds(newAmong(starts, known))
                        .chain(fresh -> loop.onWorker(() -> revise(known, starts.keySet(), fresh))))
                .map(edition -> {
                    rules = edition.rules();
                    ruleSet = edition.ruleSet();
                    version = wanted;
                    return ruleSet;
                });
    }

    private static List<Long> newAmong(Map<Long, Instant> starts, Map<Long, Rule> known) {
        return starts.keySet().stream()
                .filter(id ->
                        !known.containsKey(id) || !known.get(id).startsAt().equals(starts.get(id)))
                .toList();
    }

    private static Edition revise(Map<Long, Rule> known, Set<Long> ids, List<StoredRule> fresh) {
        Map<Long, Rule> all = new HashMap<>(known);
        all.keySet().retainAll(ids);
        fresh.forEach(rule -> all.put(rule.id(), rule.compile()));
        return new Edition(all, new RulesByOwner(all.values()));
    }
}

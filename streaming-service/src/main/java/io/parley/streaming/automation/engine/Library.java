package io.parley.streaming.automation.engine;

import io.parley.service.Unis;
import io.parley.streaming.Loop;
import io.parley.streaming.automation.rule.Rule;
import io.parley.streaming.automation.rule.RuleStore;
import io.parley.streaming.automation.rule.StoredRule;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** All enabled rules, compiled. For the {@link Loop} only. */
@Singleton
final class Library {
    private final RuleStore store;
    private final Loop loop;

    private Map<Long, Rule> rules = Map.of();
    private Rulebook book = new Rulebook(List.of());
    private long version = -1;

    private record Edition(Map<Long, Rule> rules, Rulebook book) {}

    Library(RuleStore store, Loop loop) {
        this.store = store;
        this.loop = loop;
    }

    /** A rule's test never changes, so only those that are new or have been switched on again are read. */
    Uni<Rulebook> at(long wanted) {
        if (wanted == version) {
            return Unis.just(book);
        }
        Map<Long, Rule> known = rules;
        return store.enabledSince()
                .chain(starts -> store.withIds(newAmong(starts, known))
                        .chain(fresh -> loop.onWorker(() -> revise(known, starts.keySet(), fresh))))
                .map(edition -> {
                    rules = edition.rules();
                    book = edition.book();
                    version = wanted;
                    return book;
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
        return new Edition(all, new Rulebook(all.values()));
    }
}

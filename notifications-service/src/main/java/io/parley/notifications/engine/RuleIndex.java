package io.parley.notifications.engine;

import io.parley.notifications.language.RuleEvent;
import io.parley.notifications.rule.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/** One user's rules, each beside the fingerprints of its clues. */
final class RuleIndex {

    private final long[] fingerprints;
    private final List<Rule> rules = new ArrayList<>();

    RuleIndex(List<Rule> own) {
        LongStream.Builder all = LongStream.builder();
        for (Rule rule : own) {
            for (String clue : rule.test().clues()) {
                all.add(Trigrams.fingerprintOf(clue));
                rules.add(rule);
            }
        }
        fingerprints = all.build().toArray();
    }

    /** Those whose tests hold, each once. */
    List<Rule> applyingTo(RuleEvent ruleEvent, Trigrams text) {
        List<Rule> applying = new ArrayList<>();
        long lastAsked = -1;
        for (int at = 0; at < fingerprints.length; at++) {
            if (text.mayHold(fingerprints[at]) && rules.get(at).id() != lastAsked) {
                Rule rule = rules.get(at);
                lastAsked = rule.id();
                if (rule.appliesTo(ruleEvent)) {
                    applying.add(rule);
                }
            }
        }
        return applying;
    }
}

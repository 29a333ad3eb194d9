package io.parley.streaming.automation.engine;

import io.parley.streaming.automation.language.Happening;
import io.parley.streaming.automation.rule.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/** One user's rules, each beside the fingerprints of its clues. */
final class Shelf {

    private final long[] fingerprints;
    private final List<Rule> rules = new ArrayList<>();

    Shelf(List<Rule> own) {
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
    List<Rule> applyingTo(Happening happening, Trigrams text) {
        List<Rule> applying = new ArrayList<>();
        long lastAsked = -1;
        for (int at = 0; at < fingerprints.length; at++) {
            if (text.mayHold(fingerprints[at]) && rules.get(at).id() != lastAsked) {
                Rule rule = rules.get(at);
                lastAsked = rule.id();
                if (rule.appliesTo(happening)) {
                    applying.add(rule);
                }
            }
        }
        return applying;
    }
}

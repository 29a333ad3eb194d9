package io.parley.notifications.engine;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.access.Caller;
import io.parley.access.Source;
import io.parley.notifications.language.ConditionParser;
import io.parley.notifications.language.Effect;
import io.parley.notifications.language.ResolvedNames;
import io.parley.notifications.language.RuleEvent;
import io.parley.notifications.rule.Rule;
import io.parley.text.Entities;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class RuleIndexTest {
    private static final List<String> TERMS =
            List.of("\"abca\"", "\"b\"", "/cab+/", "/(?i)BCAB/", "/a|bbb/", "not(\"aab\")", "any", "login");

    @Test
    void itGivesExactlyTheRulesThatApply() {
        Random random = new Random(1);
        List<Rule> rules =
                LongStream.range(0, 300).mapToObj(id -> rule(id, random)).toList();
        RuleIndex index = new RuleIndex(rules);

        for (int round = 0; round < 300; round++) {
            String text = random.ints(random.nextInt(12), 'a', 'd')
                    .mapToObj(Character::toString)
                    .collect(joining());
            RuleEvent item =
                    new RuleEvent.Item(round, Instant.EPOCH, 1, null, null, round, text, text, Entities.NONE, false);

            assertThat(index.applyingTo(item, new Trigrams(text)))
                    .isNotEmpty()
                    .isEqualTo(
                            rules.stream().filter(rule -> rule.appliesTo(item)).toList());
        }
    }

    private static Rule rule(long id, Random random) {
        String test = random.ints(1 + random.nextInt(3), 0, TERMS.size())
                .mapToObj(term -> (random.nextBoolean() ? "&" : "|") + TERMS.get(term))
                .collect(joining())
                .substring(1);
        Caller.User owner = new Caller.User("", new Source("", "", ""), 1, Set.of());
        return new Rule(
                id,
                owner,
                ZoneOffset.UTC,
                Instant.EPOCH,
                ConditionParser.parse("test", test, ResolvedNames.NONE),
                Effect.Simple.FILTER);
    }
}

package io.parley.notifications.language;

import com.google.common.hash.Hashing;
import java.time.ZoneId;
import java.util.function.Predicate;

/** An event, and the rule that it is tested against. */
public record MatchContext(RuleEvent ruleEvent, long ownerId, long ruleId, ZoneId zone) {

    boolean isItem(Predicate<RuleEvent.Item> test) {
        return ruleEvent instanceof RuleEvent.Item item && test.test(item);
    }

    boolean isNotice(RuleEvent.Notice.Kind kind) {
        return ruleEvent instanceof RuleEvent.Notice notice && notice.kind() == kind;
    }

    /** From 0 to 99. It is the same whenever it is asked for, so that a replay agrees with the first time. */
    int dieRoll() {
        long subject = ruleEvent instanceof RuleEvent.Item item
                ? item.id()
                : ruleEvent.time().toEpochMilli();
        return Math.floorMod(
                Hashing.murmur3_128()
                        .newHasher()
                        .putLong(ruleId)
                        .putLong(subject)
                        .hash()
                        .asLong(),
                100);
    }
}

package io.parley.streaming.automation.language;

import com.google.common.hash.Hashing;
import java.time.ZoneId;
import java.util.function.Predicate;

/** A happening, as one rule of one user meets it. */
public record Situation(Happening happening, long ownerId, long ruleId, ZoneId zone) {

    boolean isItem(Predicate<Happening.Item> test) {
        return happening instanceof Happening.Item item && test.test(item);
    }

    boolean isNotice(Happening.Notice.Kind kind) {
        return happening instanceof Happening.Notice notice && notice.kind() == kind;
    }

    /** From 0 to 99. It is the same whenever it is asked for, so that a replay agrees with the first time. */
    int dieRoll() {
        long subject = happening instanceof Happening.Item item
                ? item.id()
                : happening.time().toEpochMilli();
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

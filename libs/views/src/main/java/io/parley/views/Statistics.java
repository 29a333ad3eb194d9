package io.parley.views;

import java.math.BigInteger;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Totals for the whole installation. They are no {@code long}s, which would be taken for ids and written as strings. */
public final class Statistics {
    private Statistics() {}

    public record Total(BigInteger count) {}

    /** The time is that of the first account, if there is one. */
    public record Accounts(
            int users,
            int disabledUsers,
            int apps,
            int disabledApps,
            @Nullable Instant since) {}
}

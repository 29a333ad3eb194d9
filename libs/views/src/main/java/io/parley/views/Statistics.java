package io.parley.views;

import java.math.BigInteger;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Totals for the whole installation. They are no {@code long}s, which would be taken for ids and written as strings. */
public final class Statistics {
    private Statistics() {}

    public record Total(BigInteger count) {}

    /** @param since when the first account was made, if one has been */
    public record Accounts(
            int users,
            int disabledUsers,
            int apps,
            int disabledApps,
            @Nullable Instant since) {}
}

package io.parley.compat.pnut;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.parley.views.Statistics;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;

/** Parley has no polls or presence, so both are 0. It does not record who was active, so that is left out. */
record PnutStats(
        Clients clients, int days, Created files, Created messages, Created polls, Created posts, Users users) {

    record Created(BigInteger created) {}

    /** Any app that is enabled is open to every user. */
    record Clients(int created, @JsonProperty("public") int enabled) {}

    record Users(int created, int disabled, int present) {}

    static PnutStats of(
            Statistics.Accounts accounts, Statistics.Total files, Statistics.Total messages, Statistics.Total posts) {
        Instant now = Instant.now();
        return new PnutStats(
                new Clients(accounts.apps(), accounts.apps() - accounts.disabledApps()),
                (int) Duration.between(requireNonNullElse(accounts.since(), now), now)
                        .toDays(),
                new Created(files.count()),
                new Created(messages.count()),
                new Created(BigInteger.ZERO),
                new Created(posts.count()),
                new Users(accounts.users(), accounts.disabledUsers(), 0));
    }
}

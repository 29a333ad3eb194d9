package io.parley.channels.group;

import io.parley.clients.ServiceClient;
import io.parley.clients.ServiceClients;
import io.parley.clients.ServiceName;
import io.parley.clients.api.KeycloakGroupsApi;
import io.parley.persistence.Sql;
import io.parley.runtime.Unis;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Copies Keycloak's groups. Its events name the users whose groups changed, and {@link KeycloakSweep} finds what left no
 * event. One replica at a time does both, in turn, so that an older answer never overwrites a newer one.
 */
@Singleton
class KeycloakSync {
    private static final Logger LOG = Logger.getLogger(KeycloakSync.class);
    private static final String INTERVAL = "${parley.keycloak-groups.interval:10s}";
    private static final int MAX_EVENT_PAGES = 5;

    private static final String LEASE = """
            update keycloak_sync set holder = $1, held_until = now() + interval '30 seconds'
            where holder = $1 or held_until < now() returning events_since""";

    private final String holder = UUID.randomUUID().toString();
    private final Pool pool;
    private final ServiceClient auth;
    private final KeycloakCopy copy;
    private final KeycloakSweep sweep;
    private boolean failing;

    KeycloakSync(Pool pool, ServiceClients serviceClients, KeycloakCopy copy, KeycloakSweep sweep) {
        this.pool = pool;
        this.auth = serviceClients.get(ServiceName.AUTH);
        this.copy = copy;
        this.sweep = sweep;
    }

    @Scheduled(every = INTERVAL, delayed = INTERVAL, concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> run() {
        return whileLeased(since -> copyGroups())
                .onItemOrFailure()
                .invoke((done, failure) -> report(failure))
                .onFailure()
                .recoverWithNull();
    }

    /** While there is no group, no event matters: a new group is swept whole. */
    private Uni<Void> copyGroups() {
        long now = Instant.now().toEpochMilli();
        return copy.updateGroups()
                .chain(groups -> groups.isEmpty()
                        ? moveCursor(now)
                        : followEvents(groups, MAX_EVENT_PAGES)
                                .chain(() -> sweep.step(groups, page -> whileLeased(any -> page))));
    }

    private Uni<Void> followEvents(List<Group> groups, int pagesLeft) {
        return whileLeased(since -> auth.call(KeycloakGroupsApi.CHANGED_USERS, new KeycloakGroupsApi.Since(since))
                .call(changed -> copy.recheck(groups, changed.userIds()))
                .call(changed -> moveCursor(changed.next().epochMillis()))
                .chain(changed -> changed.more() && pagesLeft > 1 ? followEvents(groups, pagesLeft - 1) : Unis.done()));
    }

    /** Renews the lease, and gives the step the time from which events are unread. */
    private Uni<Void> whileLeased(Function<Long, Uni<Void>> step) {
        return Sql.longs(pool, LEASE, holder).chain(held -> Unis.inOrder(held, step));
    }

    private Uni<Void> moveCursor(long epochMillis) {
        return Sql.update(pool, "update keycloak_sync set events_since = $1", epochMillis);
    }

    private void report(@Nullable Throwable failure) {
        if (failure != null && !failing) {
            LOG.warnf("Cannot copy Keycloak's groups: %s", failure.getMessage());
        }
        failing = failure != null;
    }
}

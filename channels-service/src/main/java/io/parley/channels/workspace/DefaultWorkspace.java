package io.parley.channels.workspace;

import io.parley.access.Membership;
import io.parley.access.Workspace;
import io.parley.channels.group.GroupStore;
import io.parley.channels.group.MembershipWriter;
import io.parley.channels.replication.MembershipReplicator;
import io.parley.clients.ServiceClient;
import io.parley.clients.ServiceClients;
import io.parley.clients.ServiceName;
import io.parley.clients.api.AuthApi;
import io.parley.persistence.Sql;
import io.parley.persistence.SqlTransaction;
import io.parley.persistence.WriteLock;
import io.parley.runtime.Unis;
import io.parley.runtime.Visibility;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.jboss.logging.Logger;

/** When workspaces are first turned on, puts every user in the default one. The service is not ready until then. */
@Singleton
@Readiness
public class DefaultWorkspace implements HealthCheck {
    private static final Logger LOG = Logger.getLogger(DefaultWorkspace.class);
    private static final String FINISHED = "select 1::bigint from workspace_adoption";

    private final Pool pool;
    private final ServiceClient auth;
    private final GroupStore groups;
    private final MembershipWriter memberships;
    private final MembershipReplicator replicator;
    private volatile boolean filled;

    DefaultWorkspace(
            Pool pool,
            ServiceClients serviceClients,
            GroupStore groups,
            MembershipWriter memberships,
            MembershipReplicator replicator,
            Visibility visibility) {
        this.pool = pool;
        this.auth = serviceClients.get(ServiceName.AUTH);
        this.groups = groups;
        this.memberships = memberships;
        this.replicator = replicator;
        this.filled = !visibility.hasWorkspaces();
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("default-workspace").status(filled).build();
    }

    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> fill() {
        if (filled) {
            return Unis.done();
        }
        return Sql.longs(pool, FINISHED)
                .chain(finished -> finished.isEmpty() ? addEveryone() : Unis.done())
                .invoke(() -> filled = true)
                .plug(Unis.logAndContinue(LOG, "The default workspace is not filled yet"));
    }

    private Uni<Void> addEveryone() {
        AtomicLong last = new AtomicLong();
        return Unis.repeatWhile(() -> auth.call(AuthApi.ACCOUNTS, new AuthApi.AfterId(last.get()))
                        .map(AuthApi.UserIds::userIds)
                        .invoke(ids -> ids.forEach(id -> last.accumulateAndGet(id, Math::max)))
                        .chain(ids -> ids.isEmpty() ? Unis.just(false) : add(ids)))
                .chain(replicator::afterWorkspaceChange)
                .chain(() -> Sql.update(pool, "insert into workspace_adoption values (now())"));
    }

    /** Gives false if another replica has finished meanwhile, after which an administrator may have removed somebody. */
    private Uni<Boolean> add(Set<Long> userIds) {
        return SqlTransaction.run(
                pool,
                WriteLock.WHOLE_DATABASE,
                transaction -> Sql.longs(transaction.sql(), FINISHED)
                        .chain(finished -> finished.isEmpty()
                                ? groups.workspace(transaction.sql(), Workspace.DEFAULT.key())
                                        .chain(workspace -> memberships.set(
                                                transaction, workspace.orElseThrow(), userIds, Membership.State.MEMBER))
                                        .replaceWith(true)
                                : Unis.just(false)));
    }
}

package io.parley.channels.replication;

import io.parley.api.request.InternalEndpoint;
import io.parley.clients.ServiceClient;
import io.parley.clients.ServiceClients;
import io.parley.clients.ServiceName;
import io.parley.clients.api.MembershipCopyApi;
import io.parley.runtime.Batcher;
import io.parley.runtime.Unis;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import org.jboss.logging.Logger;

/** Keeps the copies of memberships current: all of them in {@code messages}, and those of workspaces in {@code auth}. */
@Singleton
public class MembershipReplicator {
    private static final Logger LOG = Logger.getLogger(MembershipReplicator.class);
    private static final long UNKNOWN = -1;

    private final MembershipLogStore log;
    private final Copy messages;
    private final Copy auth;

    /** Each copy says how far it has got, so no replica has to remember what is owed. */
    private final class Copy {
        private final ServiceClient service;
        private final boolean workspacesOnly;
        private final Batcher<Boolean, Boolean> rounds =
                new Batcher<>(waiting -> catchUp().replaceWith(waiting));
        private volatile long confirmed = UNKNOWN;

        Copy(ServiceClient service, boolean workspacesOnly) {
            this.service = service;
            this.workspacesOnly = workspacesOnly;
        }

        /** Ends once the copy has all that was committed before the call. */
        Uni<Void> update() {
            return rounds.submit(true).replaceWithVoid();
        }

        Uni<Void> updateIfBehind(long newest) {
            return newest == 0 || confirmed == newest ? Unis.done() : update();
        }

        Uni<Void> clear() {
            return service.call(MembershipCopyApi.CLEAR, new InternalEndpoint.Done())
                    .invoke(() -> confirmed = 0)
                    .replaceWithVoid();
        }

        private Uni<Void> catchUp() {
            return log.newestVersion().chain(newest -> sendUpTo(newest, confirmed == UNKNOWN ? newest : confirmed));
        }

        private Uni<Void> sendUpTo(long newest, long after) {
            return log.after(after, workspacesOnly)
                    .chain(changes -> service.call(MembershipCopyApi.APPLY, changes))
                    .invoke(copy -> confirmed = copy.version())
                    .chain(copy -> copy.version() >= newest ? Unis.done() : sendUpTo(newest, copy.version()));
        }
    }

    MembershipReplicator(MembershipLogStore log, ServiceClients serviceClients) {
        this.log = log;
        this.messages = new Copy(serviceClients.get(ServiceName.MESSAGES), false);
        this.auth = new Copy(serviceClients.get(ServiceName.AUTH), true);
    }

    public Uni<Void> afterGroupChange() {
        return messages.update();
    }

    public Uni<Void> afterWorkspaceChange() {
        return Unis.both(messages.update(), auth.update(), (one, other) -> true).replaceWithVoid();
    }

    /** They are then filled again in the background. */
    Uni<Void> clearCopies() {
        return messages.clear().chain(auth::clear);
    }

    @Scheduled(every = "2s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> retry() {
        return log.newestVersion()
                .chain(newest ->
                        Unis.both(messages.updateIfBehind(newest), auth.updateIfBehind(newest), (one, other) -> true))
                .replaceWithVoid()
                .plug(Unis.logAndContinue(LOG, "The replication of memberships will be tried again"));
    }
}

package io.parley.channels.replication;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

/** Lets an operator have every channel's access, and all memberships, replicated afresh. */
@Path("/internal/rebuild")
public class RebuildResource {
    public record Pending(int pending) {}

    private final AclReplicationStore store;
    private final MembershipReplicator memberships;

    RebuildResource(AclReplicationStore store, MembershipReplicator memberships) {
        this.memberships = memberships;
        this.store = store;
    }

    @POST
    public Uni<Pending> start() {
        return memberships.clearCopies().chain(store::oweAll).chain(this::progress);
    }

    @GET
    public Uni<Pending> progress() {
        return store.count().map(Pending::new);
    }
}

package io.parley.channels.replication;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

/** Lets an operator have every channel's access replicated afresh. */
@Path("/internal/rebuild")
public class RebuildResource {
    public record Pending(int pending) {}

    private final AclReplicationStore store;

    RebuildResource(AclReplicationStore store) {
        this.store = store;
    }

    @POST
    public Uni<Pending> start() {
        return store.oweAll().chain(this::progress);
    }

    @GET
    public Uni<Pending> progress() {
        return store.count().map(Pending::new);
    }
}

package io.parley.messages.access;

import io.parley.access.MembershipLog;
import io.parley.clients.api.MembershipCopyApi;
import io.parley.persistence.membership.MembershipCopy;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

/** Serves {@link MembershipCopyApi}. */
@Path("/internal/memberships")
public class MembershipCopyResource {
    private final MembershipCopy copy;

    MembershipCopyResource(MembershipCopy copy) {
        this.copy = copy;
    }

    @POST
    @Path("apply")
    public Uni<MembershipCopyApi.Version> apply(MembershipLog log) {
        return copy.apply(log).map(MembershipCopyApi.Version::new);
    }

    @POST
    @Path("clear")
    public Uni<MembershipCopyApi.Version> clear() {
        return copy.clear().map(MembershipCopyApi.Version::new);
    }
}

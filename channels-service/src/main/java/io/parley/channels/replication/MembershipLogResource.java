package io.parley.channels.replication;

import io.parley.access.MembershipLog;
import io.parley.clients.api.ChannelsApi;
import io.parley.clients.api.MembershipCopyApi;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

/** Serves {@link ChannelsApi#MEMBERSHIP_CHANGES} and {@link ChannelsApi#GROUP_MEMBERS}. */
@Path("/internal/memberships")
public class MembershipLogResource {
    private final MembershipLogStore log;

    MembershipLogResource(MembershipLogStore log) {
        this.log = log;
    }

    @POST
    @Path("changes")
    public Uni<MembershipLog> changes(MembershipCopyApi.Version cached) {
        return log.forCacheAt(cached.version());
    }

    @POST
    @Path("of-group")
    public Uni<ChannelsApi.MemberPage> members(ChannelsApi.MemberQuery query) {
        return log.members(query);
    }
}

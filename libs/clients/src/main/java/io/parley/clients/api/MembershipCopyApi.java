package io.parley.clients.api;

import io.parley.access.MembershipLog;
import io.parley.api.request.InternalEndpoint;
import io.parley.api.request.Repeat;

/** What {@code messages} and {@code auth} answer, each of which keeps a copy of memberships. */
public final class MembershipCopyApi {
    public static final InternalEndpoint<MembershipLog, Version> APPLY =
            new InternalEndpoint<>("/internal/memberships/apply", MembershipLog.class, Version.class, Repeat.SAFE);

    public static final InternalEndpoint<InternalEndpoint.Done, Version> CLEAR = new InternalEndpoint<>(
            "/internal/memberships/clear", InternalEndpoint.Done.class, Version.class, Repeat.SAFE);

    private MembershipCopyApi() {}

    /** How far the copy has got. */
    public record Version(long version) {}
}

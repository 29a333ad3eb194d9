package io.parley.access;

import java.util.List;

/** The memberships that changed after one version, up to another. Each is there once, as it is now. */
public record MembershipLog(long after, long upTo, List<Membership> changes) {}

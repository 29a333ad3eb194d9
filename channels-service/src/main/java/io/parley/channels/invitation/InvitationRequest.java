package io.parley.channels.invitation;

import static java.util.Objects.requireNonNullElse;

import io.parley.access.ChannelAccess;
import io.parley.access.ChannelTypes;
import io.parley.channels.member.MemberRole;
import io.parley.errors.ApiException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A new invitation, as a client sends it. {@code expiresIn} is in seconds. */
record InvitationRequest(
        @Nullable MemberRole role,
        @Nullable Integer expiresIn,
        @Nullable Integer maxUses) {
    private static final Duration USUAL_LIFETIME = Duration.ofDays(7);
    private static final Duration MAX_LIFETIME = Duration.ofDays(366);

    /** Nobody writes in a broadcast but its editors. */
    MemberRole roleIn(ChannelAccess channel) {
        return requireNonNullElse(
                role, channel.hasType(ChannelTypes.BROADCAST) ? MemberRole.READER : MemberRole.WRITER);
    }

    Duration lifetime() {
        if (expiresIn != null && (expiresIn < 1 || expiresIn > MAX_LIFETIME.toSeconds())) {
            throw ApiException.invalid("expires_in", "must be from 1 to " + MAX_LIFETIME.toSeconds() + " seconds");
        }
        return expiresIn == null ? USUAL_LIFETIME : Duration.ofSeconds(expiresIn);
    }

    @Nullable
    Integer checkedMaxUses() {
        if (maxUses != null && maxUses < 1) {
            throw ApiException.invalid("max_uses", "must be at least 1, or left out");
        }
        return maxUses;
    }
}

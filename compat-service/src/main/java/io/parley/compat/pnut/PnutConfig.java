package io.parley.compat.pnut;

import io.parley.api.user.Profile;
import io.parley.runtime.Limits;
import io.parley.text.Usernames;
import io.parley.views.dialect.RateLimits;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The limits of this installation. One that Parley does not have, such as a time for revising a post, is left out. */
record PnutConfig(
        Files file, Length message, Posts post, @Nullable Rates rateLimit, Length raw, Users user) {

    record Files(int maxSizeBytes, int audioMaxSizeBytes) {}

    record Length(int maxLength) {}

    record Posts(int maxLength, @Nullable Integer repostMaxLength, int secondsBetweenDuplicates) {}

    /** Nobody is banned for passing a limit. */
    record Rates(Anonymous anonymous, Authorized authorized, int secondsBanned) {
        static Rates of(RateLimits limits, Version version) {
            int window = limits.windowSeconds();
            return new Rates(
                    new Anonymous(limits.requestsPerAddress(), version.ifV1(window), version.ifV0(window)),
                    new Authorized(limits.requestsPerToken(), window, limits.writesPerToken(), window),
                    0);
        }
    }

    record Anonymous(
            int reads,
            @Nullable Integer readResetSeconds,
            @Nullable Integer secondsBetweenReset) {}

    record Authorized(int reads, int readResetSeconds, int writes, int writeResetSeconds) {}

    record Users(int descriptionMaxLength, int nameMaxLength, int usernameMaxLength) {}

    static PnutConfig of(Limits limits, int maxFileSize, Optional<RateLimits> rates, Version version) {
        return new PnutConfig(
                new Files(maxFileSize, maxFileSize),
                new Length(limits.messageLength()),
                new Posts(limits.postLength(), version.ifV0(limits.postLength()), (int)
                        PostRoutes.NO_REPEAT_WITHIN.toSeconds()),
                rates.map(enforced -> Rates.of(enforced, version)).orElse(null),
                new Length(limits.annotationBytes()),
                new Users(limits.descriptionLength(), Profile.MAX_NAME_LENGTH, Usernames.MAX_LENGTH));
    }
}

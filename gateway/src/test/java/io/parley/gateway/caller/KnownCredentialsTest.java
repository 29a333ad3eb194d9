package io.parley.gateway.caller;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class KnownCredentialsTest {
    private final AtomicLong now = new AtomicLong();
    private final KnownCredentials known = new KnownCredentials(now::get);

    @Test
    void anAcceptedTokenIsKnownLongAfterItsInternalTokenHasExpired() {
        known.accept("token");

        now.addAndGet(KnownCredentials.ACCEPTANCE_LIFETIME.toNanos() - 1);

        assertThat(known.knows("token")).isTrue();
        assertThat(known.knows("other")).isFalse();
    }

    @Test
    void aRefusedTokenIsSoonAStrangerAgain() {
        ApiException rejection = ErrorCode.INVALID_TOKEN.exception("No.");
        known.accept("token");
        known.refuse("token", rejection);
        assertThat(known.rejectionOf("token")).contains(rejection);

        now.addAndGet(KnownCredentials.REFUSAL_LIFETIME.toNanos());

        assertThat(known.knows("token")).isFalse();
    }
}

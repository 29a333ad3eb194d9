package io.parley.gateway.caller;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.errors.ApiException;
import io.parley.errors.Problem;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class VerdictsTest {
    private final AtomicLong now = new AtomicLong();
    private final Verdicts verdicts = new Verdicts(now::get);

    @Test
    void anAcceptedTokenIsKnownLongAfterItsPassHasExpired() {
        verdicts.accept("token");

        now.addAndGet(Verdicts.ACCEPTANCE_LIFETIME.toNanos() - 1);

        assertThat(verdicts.knows("token")).isTrue();
        assertThat(verdicts.knows("other")).isFalse();
    }

    @Test
    void aRefusedTokenIsSoonAStrangerAgain() {
        ApiException refusal = Problem.INVALID_TOKEN.because("No.");
        verdicts.accept("token");
        verdicts.refuse("token", refusal);
        assertThat(verdicts.refusalOf("token")).contains(refusal);

        now.addAndGet(Verdicts.REFUSAL_LIFETIME.toNanos());

        assertThat(verdicts.knows("token")).isFalse();
    }
}

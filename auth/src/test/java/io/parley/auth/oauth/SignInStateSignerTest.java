package io.parley.auth.oauth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parley.errors.ApiException;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class SignInStateSignerTest {
    private static final Instant START = Instant.parse("2026-01-01T00:00:00Z");

    private final SignInStateSigner stateSigner = new SignInStateSigner("secret");
    private final PendingSignIn pending = new PendingSignIn("app", "https://app.test/done", "a b&c", "nonce", START);

    @Test
    void opensWhatItSealed() {
        assertThat(stateSigner.open(stateSigner.stateSigner(pending), START.plusSeconds(60)))
                .isEqualTo(pending);
    }

    @Test
    void refusesAnOldSealAndOneOfAnotherKey() {
        assertThatThrownBy(() -> stateSigner.open(stateSigner.stateSigner(pending), START.plus(Duration.ofHours(2))))
                .hasMessageContaining("expired");
        assertThatThrownBy(() -> stateSigner.open(new SignInStateSigner("other").stateSigner(pending), START))
                .hasMessageContaining("not one that Parley made");
    }

    @Property(seed = "4")
    void refusesAnyChange(
            @ForAll @IntRange(max = 150) int at, @ForAll @StringLength(min = 1, max = 3) String inserted) {
        String changed = new StringBuilder(stateSigner.stateSigner(pending))
                .insert(at, inserted)
                .toString();

        assertThatThrownBy(() -> stateSigner.open(changed, START)).isInstanceOf(ApiException.class);
    }

    @Test
    void endsAtTheAppWithItsOwnState() {
        assertThat(pending.ending(Map.of("access_token", "t")))
                .isEqualTo("https://app.test/done#access_token=t&state=a%20b%26c");
    }
}

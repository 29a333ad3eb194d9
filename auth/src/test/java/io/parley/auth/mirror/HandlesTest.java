package io.parley.auth.mirror;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.auth.keycloak.KeycloakUser;
import io.parley.text.Usernames;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.AlphaChars;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HandlesTest {
    @ParameterizedTest
    @CsvSource({
        "alice, alice",
        "a_1, a_1",
        "12345, 12345",
        "jo.ann, jo_ann_.....",
        "jo.ann@example.com, jo_ann_.....",
        "zoë, zoe_.....",
        "иван, user_.....",
        "@home, user_.....",
        "a_name_that_is_far_too_long, a_name_that_is_....."
    })
    void theFirstChoiceIsTheLoginOrDerivedFromIt(String login, String expected) {
        assertThat(Handles.candidate(user("subject", login), 0)).matches(expected);
    }

    @Test
    void aDerivedHandleNeverChangesBetweenReleases() {
        assertThat(Handles.candidate(user("5d1f", "jo.ann"), 0)).isEqualTo("jo_ann_55pbw");
    }

    @Property(seed = "1")
    void everyChoiceIsAValidHandleInLowerCase(@ForAll String login, @ForAll @IntRange(max = 5) int attempt) {
        String handle = Handles.candidate(user("subject", login), attempt);

        assertThat(Usernames.isValid(handle)).isTrue();
        assertThat(handle).isEqualTo(Usernames.fold(handle));
    }

    @Property(seed = "2")
    void eachAttemptOffersAnotherHandle(@ForAll String login, @ForAll @AlphaChars String subject) {
        assertThat(IntStream.range(0, 4).mapToObj(attempt -> Handles.candidate(user(subject, login), attempt)))
                .doesNotHaveDuplicates();
    }

    private static KeycloakUser user(String subject, String login) {
        return new KeycloakUser(subject, login, "", true);
    }
}

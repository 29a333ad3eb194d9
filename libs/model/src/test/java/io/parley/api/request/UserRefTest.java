package io.parley.api.request;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class UserRefTest {
    @Test
    void withoutItsAtAWordIsAnIdOrNobody() {
        assertThat(UserRef.parse("12")).contains(new UserRef.ById(12));
        assertThat(UserRef.parse("@12")).contains(new UserRef.ByName("12"));
        assertThat(UserRef.parse("bob")).isEmpty();
    }

    @Test
    void whereOnlyANameMayStandItsAtIsOptional() {
        assertThat(UserRef.parseName("Bob")).contains(new UserRef.ByName("bob"));
        assertThat(UserRef.parseName("@Bob")).contains(new UserRef.ByName("bob"));
        assertThat(UserRef.parseName("12")).contains(new UserRef.ByName("12"));
        assertThat(UserRef.parseName("@@bob")).isEmpty();
        assertThat(UserRef.parseName("@")).isEmpty();
    }
}

package io.parley.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsernamesTest {
    @ParameterizedTest
    @CsvSource({
        "Bob_9, true",
        "abcdefghij0123456789, true",
        "abcdefghij0123456789x, false",
        "'', false",
        "a.b, false",
        "é, false"
    })
    void allowsUpToTwentyAsciiLettersDigitsAndUnderscores(String name, boolean valid) {
        assertThat(Usernames.isValid(name)).isEqualTo(valid);
    }
}

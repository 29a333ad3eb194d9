package io.parley.launcher.token;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parley.access.Scope;
import io.parley.launcher.LauncherJson;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TokenArgumentsTest {
    @Test
    void isSentInAuthsShapeWithBasicAdded() throws Exception {
        var request = TokenArguments.of("bot", List.of("messages", "write_post"), List.of("@Alice", "bob"));

        assertThat(LauncherJson.tree(LauncherJson.write(request))).isEqualTo(LauncherJson.tree("""
                {"client_id": "bot", "scopes": ["basic", "write_post", "messages"], "usernames": ["alice", "bob"]}"""));
    }

    @Test
    void hasEveryScopeByDefault() {
        assertThat(TokenArguments.of("bot", List.of(), List.of()).scopes())
                .isEqualTo(Stream.of(Scope.values()).map(Scope::key).toList());
    }

    @Test
    void refusesAnUnknownScope() {
        assertThatThrownBy(() -> TokenArguments.of("bot", List.of("mesages"), List.of()))
                .hasMessageStartingWith("There is no scope named 'mesages'. The scopes are: basic, stream,");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "@", "two words", "a/b", "service-account-bot"})
    void refusesWhatCannotBeAUsername(String name) {
        assertThatThrownBy(() -> TokenArguments.of("bot", List.of(), List.of(name)))
                .hasMessageStartingWith("'" + name + "' cannot be a username");
    }

    @Test
    void splitsIntoCallsOfAtMost500UsersInOrder() {
        List<String> names = IntStream.range(0, 1001).mapToObj(i -> "u" + i).toList();

        List<TokenArguments> calls = TokenArguments.of("bot", List.of(), names).split();

        assertThat(calls).map(call -> call.usernames().size()).containsExactly(500, 500, 1);
        assertThat(calls).flatMap(TokenArguments::usernames).isEqualTo(names);
    }

    @Test
    void anAppTokenIsOneCallWithNoUsers() {
        var request = TokenArguments.of("bot", List.of(), List.of());

        assertThat(request.split()).containsExactly(request);
    }
}

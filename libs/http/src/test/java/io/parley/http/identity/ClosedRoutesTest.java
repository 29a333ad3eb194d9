package io.parley.http.identity;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.parley.access.Caller;
import io.parley.access.Source;
import io.parley.errors.ApiException;
import io.parley.runtime.Visibility;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClosedRoutesTest {
    private static final Caller USER = new Caller.User("t", new Source("app", "App", ""), 1, Set.of());

    /** The statuses are those of a caller without a token, and of a user. */
    @ParameterizedTest
    @CsvSource({
        "true, false, /posts/1, 200 200",
        "false, false, /posts/1, 401 200",
        "false, false, /config, 200 200",
        "false, false, /config/more, 401 200",
        "true, true, /users/1, 401 200",
        "true, true, /posts/1, 401 403",
    })
    void theSettingsDecideWhoIsServed(boolean anonymousReads, boolean workspaces, String path, String statuses) {
        var routes = new ClosedRoutes(new Visibility(anonymousReads, workspaces), "/config", "/posts/.*");

        assertThat(Stream.of(new Caller.Anonymous(), USER)
                        .map(caller -> catchThrowableOfType(ApiException.class, () -> routes.check(caller, path)))
                        .map(refusal -> refusal == null
                                ? "200"
                                : Integer.toString(refusal.code().status()))
                        .collect(joining(" ")))
                .isEqualTo(statuses);
    }
}

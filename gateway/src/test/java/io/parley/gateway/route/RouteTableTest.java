package io.parley.gateway.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.gateway.url.RequestTarget;
import io.vertx.core.http.HttpMethod;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RouteTableTest {
    private static final List<Operation> DOCUMENTED = new ApiDocument().operations();
    private static final RouteTable ROUTES = new RouteTable(DOCUMENTED);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GET  | /channels/7                     | /channels/{channel_id}          | /channels/7
            HEAD | /channels/7                     | /channels/{channel_id}          | /channels/7
            GET  | /channels/search                | /channels/search                | /channels/search
            GET  | /channels/s%65arch              | /channels/search                | /channels/search
            GET  | /channels/messages/search       | /channels/messages/search       | /channels/messages/search
            POST | /channels/pm/messages           | /channels/pm/messages           | /channels/pm/messages
            POST | /stream/0//channels/7/messages/ | /channels/{channel_id}/messages | /channels/7/messages
            GET  | /users/me/muted                 | /users/{user_id}/muted          | /users/me/muted
            GET  | /users/@bob                     | /users/{user_id}                | /users/%40bob
            GET  | /users/a%3Fb%20c+d              | /users/{user_id}                | /users/a%3Fb%20c%2Bd
            GET  | /api/v1/users/%40me/read-states | /api/v1/users/@me/read-states   | /api/v1/users/@me/read-states
            GET  | /stream/0/stream/user           | /stream/user                    | /stream/user
            GET  | /stream/0                       | /                               | /
            """)
    void findsTheOperationAndRebuildsItsPath(String method, String path, String template, String forwarded) {
        Route route = find(HttpMethod.valueOf(method), path);

        assertThat(route.operation().template()).isEqualTo(template);
        assertThat(route.path()).isEqualTo(forwarded);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/internal/passes",
                "/stream/0/internal/passes",
                "/users/../internal/passes",
                "/users/%2e%2e/muted",
                "/users/..%2Finternal%2Fpasses",
                "/users/%252e%252e",
                "/users/..;/muted",
                "/users/a%0Db",
                "/q/health",
                "/stream/0/stream/0/config",
                "/Config"
            })
    void knowsNothingUndocumented(String path) {
        assertThatThrownBy(() -> find(HttpMethod.GET, path)).hasMessage("There is no such route.");
    }

    @Test
    void namesTheMethodsOfAPath() {
        List<String> allowed = new ArrayList<>();

        assertThatThrownBy(() -> ROUTES.find(HttpMethod.POST, List.of("channels", "7"), allowed::add))
                .hasFieldOrPropertyWithValue("code", ErrorCode.METHOD_NOT_ALLOWED);
        assertThat(allowed).containsExactly("DELETE, GET, PATCH, PUT");
    }

    @Test
    void noOperationIsHiddenByAnother() {
        assertThat(DOCUMENTED).allSatisfy(operation -> {
            String path = operation.template().replaceAll("\\{\\w+}", "7");
            assertThat(find(operation.method(), path).operation()).isEqualTo(operation);
            assertThat(find(operation.method(), "/stream/0" + path + "/").operation())
                    .isEqualTo(operation);
        });
    }

    @Property(seed = "20130612")
    void aParameterStaysOneSegmentOrMatchesNothing(@ForAll("parameters") String value) {
        try {
            URI forwarded = URI.create(ROUTES.find(HttpMethod.GET, List.of("users", value, "avatar"), allowed -> {})
                    .path());
            assertThat(forwarded.normalize().getPath().split("/", -1)).containsExactly("", "users", value, "avatar");
        } catch (ApiException rejection) {
            assertThat(rejection.code()).isEqualTo(ErrorCode.NOT_FOUND);
        }
    }

    @Provide
    Arbitrary<String> parameters() {
        return Arbitraries.strings()
                .withChars("./\\%2e?#;+ @aé日\n")
                .ofMinLength(1)
                .ofMaxLength(4);
    }

    private static Route find(HttpMethod method, String path) {
        return ROUTES.find(method, RequestTarget.ofPath(path).segments(), allowed -> {});
    }
}

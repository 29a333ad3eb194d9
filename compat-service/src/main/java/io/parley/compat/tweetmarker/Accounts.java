package io.parley.compat.tweetmarker;

import io.parley.access.Source;
import io.parley.clients.ServiceClient;
import io.parley.clients.ServiceClients;
import io.parley.clients.ServiceName;
import io.parley.clients.api.AuthApi;
import io.parley.compat.http.Request;
import io.parley.compat.http.UserNames;
import io.parley.errors.ErrorCode;
import io.parley.runtime.RemoteCache;
import io.parley.views.UserView;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;

/** Checks the two parameters of every call: {@code api_key} and {@code username}. */
@Singleton
final class Accounts {
    private static final int MAX_APPS = 1_000;

    private final ServiceClient auth;
    private final RemoteCache<String, Source> apps = new RemoteCache<>(MAX_APPS, any -> Duration.ofSeconds(30));

    Accounts(ServiceClients serviceClients) {
        this.auth = serviceClients.get(ServiceName.AUTH);
    }

    /** The user whom the request is about. */
    Uni<UserView> named(Request request) {
        String key = request.input().required("api_key");
        String user = UserNames.nicknameIn(request, "username").orElse("me");
        return apps.get(key, () -> app(key)).chain(() -> request.nativeApi().user(user));
    }

    /** The same, who must be the caller. */
    Uni<UserView> own(Request request) {
        long callerId = request.userId();
        return named(request).invoke(user -> {
            if (user.id() != callerId) {
                throw ErrorCode.FORBIDDEN.exception("'username' is not the user whose credentials these are.");
            }
        });
    }

    private Uni<Source> app(String key) {
        return auth.call(AuthApi.APP, new AuthApi.ClientId(key))
                .onFailure(ErrorCode.NOT_FOUND::matches)
                .transform(unknown ->
                        ErrorCode.FORBIDDEN.exception("'api_key' is not the client id of a registered app."));
    }
}

package io.parley.compat.gnusocial.twitter;

import io.parley.clients.ServiceClient;
import io.parley.clients.api.OAuth1Api;
import io.parley.clients.api.SignedRequest;
import io.parley.compat.http.Reply;
import io.parley.compat.http.Request;
import io.parley.compat.http.Routes;
import io.parley.errors.ErrorCode;
import io.parley.views.dialect.Dialect;

/** OAuth 1.0a's three legs. For the two that are signed, the gateway sends what the signature covers as the body. */
record OAuthMethods(ServiceClient auth) {
    void addTo(Routes routes) {
        routes.add(
                        "GET,POST oauth/request_token",
                        request -> auth.call(OAuth1Api.REQUEST_TOKEN, signatureOf(request))
                                .map(pair -> form(pair, "oauth_callback_confirmed=true")))
                .add(
                        "GET oauth/authorize oauth/authenticate",
                        request -> auth.call(
                                        OAuth1Api.AUTHORIZE,
                                        new OAuth1Api.RequestToken(
                                                request.input().required("oauth_token")))
                                .map(OAuthMethods::onward))
                .add(
                        "GET " + OAuth1Api.CALLBACK_PATH,
                        request -> auth.call(
                                        OAuth1Api.APPROVE,
                                        new OAuth1Api.Return(
                                                request.input().required("state"),
                                                request.input().text("code").orElse(null)))
                                .map(OAuthMethods::onward))
                .add(
                        "GET,POST oauth/access_token",
                        request -> auth.call(OAuth1Api.ACCESS_TOKEN, signatureOf(request))
                                .map(access -> form(
                                        access.pair(),
                                        "user_id=" + access.userId() + "&screen_name=" + access.username())));
    }

    private static SignedRequest signatureOf(Request request) {
        String signed = request.headers().get(Dialect.SIGNED_HEADER);
        if (signed == null) {
            throw ErrorCode.TOKEN_REQUIRED.exception("This call needs an OAuth signature.");
        }
        return request.input().as(SignedRequest.class);
    }

    /** No value here needs escaping. */
    private static Reply form(OAuth1Api.Pair pair, String more) {
        return Reply.text("oauth_token=" + pair.token() + "&oauth_token_secret=" + pair.secret() + "&" + more)
                .with("Content-Type", "application/x-www-form-urlencoded");
    }

    private static Reply onward(OAuth1Api.Onward next) {
        return next.url() != null
                ? Reply.redirect(next.url())
                : Reply.text("To finish signing in, give the app this code:\n\n" + next.verifier() + "\n");
    }
}

package io.parley.gateway.dialect;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Utf8;
import io.parley.clients.api.AuthApi;
import io.parley.clients.api.SignedRequest;
import io.parley.errors.ErrorCode;
import io.parley.gateway.caller.Credentials;
import io.parley.gateway.route.Operation;
import io.parley.gateway.url.Field;
import io.parley.gateway.url.PercentEncoding;
import io.parley.gateway.url.RequestTarget;
import io.parley.views.dialect.Dialect;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import java.net.URI;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a dialect's credential: a Bearer token, HTTP Basic, an OAuth 1.0a signature, direct or echoed, or ESME's cookie. */
record DialectCredentials(HttpServerRequest request, URI publicUrl) {
    private static final String ECHO = "X-Verify-Credentials-Authorization";
    private static final Pattern ECHO_URL =
            Pattern.compile("https?://[^?#\\s]+/account/verify_credentials\\.(json|xml)");
    private static final Pattern OAUTH_PARAMETER = Pattern.compile("\\G[\\s,]*+([\\w%.~-]++)\\s*+=\\s*+\"([^\"]*+)\"");
    private static final PercentEncoding ENCODING =
            new PercentEncoding(UTF_8, ErrorCode.MALFORMED_REQUEST, "The OAuth header");

    AuthApi.Credential find(Dialect dialect, RequestTarget target, List<Field> form) {
        Optional<String> token = Credentials.bearerToken(request.getHeader("Authorization"))
                .or(target::accessToken)
                .or(() -> Field.last(form, Field.ACCESS_TOKEN));
        if (dialect == Dialect.ESME) {
            return AuthApi.Credential.bearer(ofEsme(token, target, form));
        }
        if (token.isPresent() || !dialect.takesBasicAndOAuth1()) {
            return AuthApi.Credential.bearer(token);
        }
        Optional<SignedRequest> signed =
                dialect == Dialect.TWEET_MARKER ? echoed().or(() -> signed(target, form)) : signed(target, form);
        return new AuthApi.Credential(
                null, signed.isPresent() ? null : login(target).orElse(null), signed.orElse(null));
    }

    static boolean isSession(RequestTarget target) {
        return target.segments().size() == 2 && target.segments().get(1).matches("session(\\.json|\\.xml)?");
    }

    boolean isLogIn(RequestTarget target, List<Field> form) {
        return isSession(target)
                && request.method().equals(HttpMethod.POST)
                && parameter(Dialect.METHOD_PARAMETER, target, form).isEmpty();
    }

    /** Another site's page may neither use the cookie nor plant one of its own. */
    private Optional<String> ofEsme(Optional<String> token, RequestTarget target, List<Field> form) {
        boolean logsIn = isLogIn(target, form);
        Optional<String> secret = token.or(() -> logsIn
                ? parameter("token", target, form)
                : Optional.ofNullable(request.getCookie(Dialect.SESSION_COOKIE))
                        .map(Cookie::getValue)
                        .filter(value -> !value.isEmpty()));
        boolean involvesCookie =
                token.isEmpty() ? secret.isPresent() : isSession(target) && !Operation.isRead(request.method());
        if (involvesCookie && isFromAnotherSite()) {
            throw ErrorCode.FORBIDDEN.exception("A page of another site may not use a session. Use a Bearer token.");
        }
        return secret;
    }

    private static Optional<String> parameter(String name, RequestTarget target, List<Field> form) {
        return Field.last(form, name).or(() -> Field.last(target.fields(), name));
    }

    /** Signed for the host that the client called, under the scheme that clients see. */
    Optional<SignedRequest> signed(RequestTarget target, List<Field> form) {
        String host = requireNonNullElse(request.getHeader("Host"), publicUrl.getRawAuthority())
                .toLowerCase(Locale.ROOT)
                .replaceFirst(publicUrl.getScheme().equals("https") ? ":443$" : ":80$", "");
        List<Field> fields = Stream.of(oauthFields(request.getHeader("Authorization")), target.fields(), form)
                .flatMap(List::stream)
                .toList();
        return signed(List.of(request.method().name()), publicUrl.getScheme() + "://" + host + request.path(), fields);
    }

    /** The provider's URL is only what was signed. It is never fetched. */
    private Optional<SignedRequest> echoed() {
        if (!request.headers().contains(ECHO)) {
            return Optional.empty();
        }
        String[] urlAndQuery = requireNonNullElse(request.getHeader("X-Auth-Service-Provider"), "")
                .split("\\?", 2);
        if (!ECHO_URL.matcher(urlAndQuery[0]).matches()) {
            throw ErrorCode.INVALID_TOKEN.exception(
                    "X-Auth-Service-Provider must be the URL of account/verify_credentials.json.");
        }
        List<Field> fields = new ArrayList<>(oauthFields(request.getHeader(ECHO)));
        fields.addAll(urlAndQuery.length > 1 ? ENCODING.fields(urlAndQuery[1]) : List.of());
        return Optional.of(signed(List.of("GET", "POST"), urlAndQuery[0], fields)
                .orElseThrow(() -> ErrorCode.INVALID_TOKEN.exception(ECHO + " must hold an OAuth signature.")));
    }

    private static Optional<SignedRequest> signed(List<String> methods, String url, List<Field> fields) {
        return Field.last(fields, "oauth_signature")
                .map(present -> new SignedRequest(
                        methods,
                        url,
                        fields.stream()
                                .map(field -> new SignedRequest.Parameter(field.name(), field.value()))
                                .toList()));
    }

    static List<Field> oauthFields(@Nullable String header) {
        return Credentials.after("OAuth ", header).stream()
                .flatMap(list -> OAUTH_PARAMETER.matcher(list).results())
                .map(pair -> new Field(ENCODING.decode(pair.group(1)), ENCODING.decode(pair.group(2))))
                .filter(field -> !field.name().equals("realm"))
                .toList();
    }

    private Optional<AuthApi.Login> login(RequestTarget target) {
        Optional<AuthApi.Login> login =
                Credentials.after("Basic ", request.getHeader("Authorization")).map(DialectCredentials::decodeLogin);
        if (login.isPresent() && (isFromAnotherSite() || mayBeAScriptTag(target))) {
            throw ErrorCode.FORBIDDEN.exception("A page of another site may not use HTTP Basic. Use a Bearer token.");
        }
        return login;
    }

    /** A browser remembers a Basic password, and would send it with any site's form or script tag. */
    private boolean isFromAnotherSite() {
        String site = request.getHeader("Sec-Fetch-Site");
        String origin = request.getHeader("Origin");
        return site != null
                ? !site.equals("same-origin") && !site.equals("none")
                : origin != null && !origin.equals(publicUrl.getScheme() + "://" + publicUrl.getRawAuthority());
    }

    /** Over plain HTTP, a browser does not say which site's script tag is asking. */
    private boolean mayBeAScriptTag(RequestTarget target) {
        return target.callback().isPresent()
                && !request.headers().contains("Sec-Fetch-Site")
                && requireNonNullElse(request.getHeader("User-Agent"), "").startsWith("Mozilla/");
    }

    /** Clients that predate RFC 7617 send Latin-1, which is hardly ever valid UTF-8 too. */
    static AuthApi.Login decodeLogin(String base64) {
        try {
            byte[] bytes = Base64.getDecoder().decode(base64);
            String[] pair = new String(bytes, Utf8.isWellFormed(bytes) ? UTF_8 : ISO_8859_1).split(":", 2);
            if (pair.length == 2 && !pair[0].isBlank() && !pair[1].isEmpty()) {
                return new AuthApi.Login(pair[0], pair[1]);
            }
        } catch (IllegalArgumentException notBase64) {
            // Refused below, like any other shape.
        }
        throw ErrorCode.INVALID_TOKEN.exception("A Basic credential is name:password in Base64.");
    }
}

package io.parley.auth.oauth1;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.hash.Hashing;
import com.google.common.net.PercentEscaper;
import io.parley.api.json.Json;
import io.parley.api.request.Ids;
import io.parley.clients.api.SignedRequest;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.runtime.Digests;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** An OAuth 1.0a signature, as RFC 5849 describes HMAC-SHA1. */
record Signature(SignedRequest request) {
    /** How far the client's clock may be from ours, and so how long a nonce must be remembered. */
    static final Duration TOLERANCE = Duration.ofMinutes(5);

    private static final String SIGNATURE = "oauth_signature";
    private static final PercentEscaper ENCODING = new PercentEscaper("-._~", false);

    /** Checks all that takes no secret. */
    static Signature of(SignedRequest request, Instant now) {
        Signature signature = new Signature(request);
        List<String> names = request.parameters().stream()
                .map(SignedRequest.Parameter::name)
                .filter(name -> name.startsWith("oauth_"))
                .toList();
        if (Set.copyOf(names).size() < names.size()) {
            throw rejection("An 'oauth_' parameter is given twice.");
        }
        Stream.of("oauth_consumer_key", "oauth_nonce", SIGNATURE).forEach(signature::required);
        if (!signature.required("oauth_signature_method").equals("HMAC-SHA1")) {
            throw rejection("'oauth_signature_method' must be HMAC-SHA1.");
        }
        if (Math.abs(signature.timestamp() - now.getEpochSecond()) > TOLERANCE.toSeconds()) {
            throw rejection(
                    "'oauth_timestamp' must be within " + TOLERANCE.toMinutes() + " minutes of the server's time.");
        }
        return signature;
    }

    static ApiException rejection(String explanation) {
        return ErrorCode.INVALID_TOKEN.exception(explanation);
    }

    static ApiException wrong() {
        return rejection("The OAuth signature is not valid.");
    }

    String required(String name) {
        return request.parameter(name).orElseThrow(() -> rejection("'" + name + "' is required."));
    }

    String consumerKey() {
        return required("oauth_consumer_key");
    }

    /** The same for a request and its replay. */
    String nonceHash() {
        return Digests.sha256Hex(Json.text(List.of(
                consumerKey(), request.parameter("oauth_token").orElse(""), timestamp(), required("oauth_nonce"))));
    }

    boolean isMadeWith(String consumerSecret, String tokenSecret) {
        byte[] key = (ENCODING.escape(consumerSecret) + "&" + ENCODING.escape(tokenSecret)).getBytes(UTF_8);
        byte[] offered = required(SIGNATURE).getBytes(UTF_8);
        return request.methods().stream()
                .map(method -> Hashing.hmacSha1(key).hashString(baseString(method), UTF_8))
                .anyMatch(expected -> MessageDigest.isEqual(Base64.getEncoder().encode(expected.asBytes()), offered));
    }

    String baseString(String method) {
        String parameters = request.parameters().stream()
                .filter(parameter -> !parameter.name().equals(SIGNATURE))
                .map(sent -> new SignedRequest.Parameter(ENCODING.escape(sent.name()), ENCODING.escape(sent.value())))
                .sorted(Comparator.comparing(SignedRequest.Parameter::name)
                        .thenComparing(SignedRequest.Parameter::value))
                .map(parameter -> parameter.name() + "=" + parameter.value())
                .collect(joining("&"));
        return method + "&" + ENCODING.escape(request.url()) + "&" + ENCODING.escape(parameters);
    }

    private long timestamp() {
        return Ids.parse(required("oauth_timestamp"))
                .orElseThrow(() -> rejection("'oauth_timestamp' must be in seconds."));
    }
}

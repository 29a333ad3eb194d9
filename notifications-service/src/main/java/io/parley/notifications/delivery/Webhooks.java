package io.parley.notifications.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.hash.Hashing;
import io.parley.api.json.Json;
import io.parley.notifications.language.Effect;
import io.parley.notifications.language.Escaping;
import io.smallrye.mutiny.Uni;
import io.vertx.core.MultiMap;
import io.vertx.core.buffer.Buffer;
import jakarta.inject.Singleton;
import java.net.URI;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.Base64;

@Singleton
public final class Webhooks {
    private static final String SECRET_PREFIX = "whsec_";
    private static final SecureRandom RANDOM = new SecureRandom();

    private static final String CONTENT_TYPE = "Content-Type";

    private final OutboundHttpClient outbound;

    Webhooks(OutboundHttpClient outbound) {
        this.outbound = outbound;
    }

    public static String newSecret() {
        byte[] key = new byte[32];
        RANDOM.nextBytes(key);
        return SECRET_PREFIX + Base64.getEncoder().encodeToString(key);
    }

    Uni<DeliveryResult> send(Effect.Call call, Delivery delivery, DeliverySubject subject) {
        MultiMap headers = MultiMap.caseInsensitiveMultiMap();
        call.headers()
                .forEach(header -> headers.add(header.name(), header.value().fill(subject::value, Escaping.HEADER)));
        if (!headers.contains(CONTENT_TYPE)) {
            headers.add(CONTENT_TYPE, call.body().isPresent() ? "text/plain; charset=utf-8" : "application/json");
        }
        String body = call.body()
                .map(template -> template.fill(subject::value, Escaping.ofBody(headers.get(CONTENT_TYPE))))
                .orElseGet(() -> Json.text(subject));
        sign(headers, delivery, body);
        URI url = URI.create(call.origin() + call.target().fill(subject::value, Escaping.URL));
        return outbound.post(url, headers, Buffer.buffer(body)).map(OutboundHttpClient.Answer::result);
    }

    /** The symmetric signature of Standard Webhooks. */
    private static void sign(MultiMap headers, Delivery delivery, String body) {
        String id = "msg_" + delivery.id();
        long now = Instant.now().getEpochSecond();
        String secret = requireNonNull(delivery.action().secret());
        byte[] key = Base64.getDecoder().decode(secret.substring(SECRET_PREFIX.length()));
        byte[] signature = Hashing.hmacSha256(key)
                .hashString(id + "." + now + "." + body, UTF_8)
                .asBytes();
        headers.add("webhook-id", id)
                .add("webhook-timestamp", Long.toString(now))
                .add("webhook-signature", "v1," + Base64.getEncoder().encodeToString(signature))
                .add("X-ESME-Token", Long.toString(delivery.action().id()));
    }
}

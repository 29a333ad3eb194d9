package io.parley.gateway.route;

import io.parley.api.request.BodySchema;
import io.parley.clients.ServiceName;
import io.vertx.core.http.HttpMethod;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * What the gateway needs to know of one operation of the OpenAPI document.
 *
 * @param service empty when the gateway answers by itself
 * @param body empty when the operation takes no JSON
 */
public record Operation(
        HttpMethod method,
        String template,
        Optional<ServiceName> service,
        Optional<Relay> relay,
        Optional<BodySchema> body,
        ReplySchema reply,
        Set<Trait> traits) {

    /** For a route that the document does not describe. */
    public Operation(
            HttpMethod method,
            String template,
            Optional<ServiceName> service,
            Optional<BodySchema> body,
            Set<Trait> traits) {
        this(method, template, service, Optional.empty(), body, ReplySchema.NONE, traits);
    }

    /** The operation's service passes it on to the target, which can answer alone unless the body has the text. */
    public record Relay(ServiceName target, String ifBodyHas) {
        /** An escape could spell the text. */
        public boolean isNeededFor(String json) {
            return json.contains(ifBodyHas) || json.contains("\\");
        }
    }

    /** Each is an extension in the document: {@code LARGE_BODY} is {@code x-large-body: true}. */
    public enum Trait {
        DESCRIBES_TOKEN,
        DOWNLOAD,
        ENDLESS,
        LARGE_BODY,
        LONG_POLL,
        READ_TOKEN,
        REVOKES_TOKEN,
        SIDE_EFFECT,
        SUBSCRIBABLE,
        UPLOAD,
        WEBSOCKET;

        String extension() {
            return "x-" + name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    public static boolean isRead(HttpMethod method) {
        return method.equals(HttpMethod.GET) || method.equals(HttpMethod.HEAD);
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    public boolean isOAuth() {
        return template.startsWith("/oauth/");
    }
}

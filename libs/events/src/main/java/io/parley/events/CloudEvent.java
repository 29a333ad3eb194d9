package io.parley.events;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import io.parley.api.json.Json;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An event as it travels: CloudEvents 1.0 in structured JSON.
 *
 * @param id the same when an event is delivered twice
 * @param time when its transaction began, more finely than the API shows times
 * @param version rises, with gaps, from each event to the next of its key
 * @param data JSON, which is passed on without being parsed
 */
public record CloudEvent(
        String specversion,
        String id,
        String source,
        String type,
        String subject,
        @JsonSerialize(using = ToStringSerializer.class) Instant time,
        long version,
        String datacontenttype,
        @JsonRawValue String data) {

    public static final String CONTENT_TYPE = "application/cloudevents+json; charset=UTF-8";

    private static final System.Logger LOG = System.getLogger(CloudEvent.class.getName());

    public static CloudEvent of(
            String id, String source, String type, String key, Instant time, long version, String data) {
        return new CloudEvent("1.0", id, source, type, key, time, version, "application/json", data);
    }

    /** Empty for an event of another kind, of a kind that only a later release knows, or that cannot be read. */
    public static <T extends Event> Optional<T> read(byte @Nullable [] json, Class<T> wanted) {
        return receive(json, wanted).map(Received::event);
    }

    /** As {@link #read}, with the attributes that tell a repeat and a time. */
    public static <T extends Event> Optional<Received<T>> receive(byte @Nullable [] json, Class<T> wanted) {
        try {
            Typed typed = Json.read(requireNonNullElse(json, new byte[0]), Typed.class);
            return EventType.named(typed.type())
                    .filter(type -> wanted.isAssignableFrom(type.dataClass()))
                    .map(type -> wanted.cast(Json.MAPPER.convertValue(typed.data(), type.dataClass())))
                    .map(event -> new Received<>(typed.id(), typed.source(), typed.time(), event));
        } catch (IllegalArgumentException e) {
            // The cause would quote users' text.
            LOG.log(System.Logger.Level.ERROR, "Skipped an unreadable " + wanted.getSimpleName());
            return Optional.empty();
        }
    }

    public record Received<T>(String id, String source, Instant time, T event) {}

    private record Typed(String id, String source, String type, Instant time, JsonNode data) {}
}

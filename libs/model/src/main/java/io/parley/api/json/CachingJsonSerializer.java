package io.parley.api.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.json.UTF8JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.io.IOException;

/** For a value that many replies repeat, such as an author. It is remembered by its whole value, so it cannot go stale. */
public final class CachingJsonSerializer extends JsonSerializer<Record> {
    private static final int MAX_CHARACTERS = 2 << 20;

    private static final LoadingCache<Record, SerializableString> ENCODED = Caffeine.newBuilder()
            .maximumWeight(MAX_CHARACTERS)
            .<Record, SerializableString>weigher((value, json) -> json.charLength())
            .executor(Runnable::run)
            .build(value -> new SerializedString(Json.text(value)));

    @Override
    public void serialize(Record value, JsonGenerator out, SerializerProvider provider) throws IOException {
        if (out instanceof UTF8JsonGenerator) {
            out.writeRawValue(ENCODED.get(value));
        } else {
            provider.defaultSerializeValue(value, out); // A tree needs the fields.
        }
    }
}

package io.parley.api.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import io.parley.api.request.Ids;
import io.parley.api.request.Query;
import io.parley.api.request.UserRef;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Ids, booleans and times, in each spelling that clients use. */
final class Scalars extends SimpleModule {
    private static final long serialVersionUID = 1;

    Scalars() {
        addSerializer(long.class, ToStringSerializer.instance);
        addSerializer(Long.class, ToStringSerializer.instance);
        addSerializer(Instant.class, new WholeSeconds());
        addDeserializer(Long.class, new FromScalar<>(Long.class, Ids::parse));
        addDeserializer(Boolean.class, new FromScalar<>(Boolean.class, Query::parseFlag));
        addDeserializer(UserRef.class, new FromScalar<>(UserRef.class, UserRef::parse));
        addDeserializer(Instant.class, new FromScalar<>(Instant.class, text -> Optional.of(Instant.parse(text))));
    }

    private static final class WholeSeconds extends JsonSerializer<Instant> {
        @Override
        public void serialize(Instant time, JsonGenerator out, SerializerProvider provider) throws IOException {
            // Several times quicker than Instant's formatter, but it leaves out seconds that are zero.
            LocalDateTime utc = LocalDateTime.ofEpochSecond(time.getEpochSecond(), 0, ZoneOffset.UTC);
            out.writeString(utc + (utc.getSecond() == 0 ? ":00Z" : "Z"));
        }
    }

    /** Reads a value from its text, whether or not it came in quotes. */
    private static final class FromScalar<T> extends JsonDeserializer<T> {
        private final Class<T> type;
        private final Function<String, Optional<T>> parse;

        FromScalar(Class<T> type, Function<String, Optional<T>> parse) {
            this.type = type;
            this.parse = parse;
        }

        @Override
        public @Nullable T deserialize(JsonParser in, DeserializationContext context) throws IOException {
            // An empty field is a form's only way to say "none".
            if (in.getText().isEmpty()) {
                return null;
            }
            Optional<T> value = in.currentToken().isScalarValue() ? parse.apply(in.getText()) : Optional.empty();
            return value.orElseThrow(() -> MismatchedInputException.from(in, type, "Not a " + type.getSimpleName()));
        }
    }
}

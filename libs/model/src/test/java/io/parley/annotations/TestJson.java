package io.parley.annotations;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.UncheckedIOException;
import java.util.List;

/** Reads annotations as a request would deliver them, from JSON without the double quotes. */
final class TestJson {
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
            .build();

    private TestJson() {}

    static List<Annotation> annotations(String items) {
        try {
            return MAPPER.readerForListOf(Annotation.class).readValue("[" + items + "]");
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}

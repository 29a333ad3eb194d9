package io.parley.api.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class JsonTest {
    record Author(long id, String name) {}

    record Cached(
            @JsonSerialize(using = CachingJsonSerializer.class)
            Author author,

            int after) {}

    record Plain(Author author, int after) {}

    @Property(seed = "1")
    void aTimeIsWrittenToTheSecond(@ForAll @LongRange(max = 4_000_000_000_000L) long millis) {
        Instant time = Instant.ofEpochMilli(millis);
        for (ChronoUnit unit : List.of(ChronoUnit.MILLIS, ChronoUnit.MINUTES, ChronoUnit.DAYS)) {
            Instant rounded = time.truncatedTo(unit);
            assertThat(Json.text(rounded)).isEqualTo("\"" + rounded.truncatedTo(ChronoUnit.SECONDS) + "\"");
        }
    }

    @Test
    void whatIsEncodedOnceReadsAsIfItWereEncodedEachTime() {
        for (String name : List.of("Ann", "Ann", "\"</script>\n", "中文 😀", "😀".repeat(9_000))) {
            Author author = new Author(7, name);
            assertThat(Json.bytes(new Cached(author, 1))).isEqualTo(Json.bytes(new Plain(author, 1)));
            assertThat(Json.MAPPER.<JsonNode>valueToTree(new Cached(author, 1)))
                    .isEqualTo(Json.MAPPER.valueToTree(new Plain(author, 1)));
        }
    }
}

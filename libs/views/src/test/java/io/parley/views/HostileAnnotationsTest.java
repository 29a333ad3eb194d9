package io.parley.views;

import static io.parley.fuzzing.Fuzz.jsonMutationsOf;
import static io.parley.fuzzing.Fuzz.unlessRefused;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.parley.annotations.Annotation;
import io.parley.annotations.AnnotationFacts;
import io.parley.annotations.Annotations;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class HostileAnnotationsTest {
    private static final int MAX_BYTES = 8_192;
    private static final JsonMapper LENIENT = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
            .build();

    @Property(seed = "1", tries = 4_000)
    void whatIsAcceptedCanBeExpandedIndexedAndSentAgain(@ForAll("annotations") List<Annotation> sent) {
        unlessRefused(() -> Annotations.checkImmutable(sent, MAX_BYTES)).ifPresent(kept -> {
            assertThat(Annotations.checkImmutable(kept, MAX_BYTES)).isEqualTo(kept);
            assertThat(AnnotationFacts.of(Annotations.expandTemplates(kept, "message_id", 7))
                            .types())
                    .containsAll(kept.stream().map(Annotation::type).toList());
        });
        unlessRefused(() -> Annotations.merge(List.of(), sent, MAX_BYTES))
                .ifPresent(kept -> assertThat(kept).map(Annotation::type).doesNotHaveDuplicates());
    }

    @Provide
    Arbitrary<List<Annotation>> annotations() {
        return jsonMutationsOf("""
                        {type: "net.app.core.oembed", value: {type: "html5video", version: "1.0", width: 1, height: 2,
                          sources: [{type: "a", url: "http://a.com/{message_id}"}], process_template: true, cache_age: 3}}
                        {type: "net.app.core.geolocation", value: {latitude: 1.5, longitude: -2, altitude: 3}}
                        {type: "net.app.core.channel.metadata", value: {title: "a", description: "b", tags: ["c"]}}
                        {type: "net.app.core.phototag", value: {x: 1, y: 2, "+net.app.core.user": {user_id: "me", format: "basic"}}}
                        {type: "net.app.core.language", value: {language: "pt_BR"}}, {type: "a.b", value: {name: "c", categories: [{}]}}
                        """.split("\n(?=\\{)", -1))
                .map(HostileAnnotationsTest::readOrNone)
                .filter(list -> !list.isEmpty());
    }

    /** Text that is no JSON never gets this far. */
    private static List<Annotation> readOrNone(String items) {
        try {
            return LENIENT.readerForListOf(Annotation.class).readValue("[" + items + "]");
        } catch (JsonProcessingException unreadable) {
            return List.of();
        }
    }
}

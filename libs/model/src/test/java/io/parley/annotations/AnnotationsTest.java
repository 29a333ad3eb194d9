package io.parley.annotations;

import static io.parley.annotations.TestJson.annotations;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnnotationsTest {
    @Test
    void aMessageMayRepeatAType() {
        List<Annotation> sent = annotations("{type:'a', value:{n:1}}, {type:'a', value:{}}");
        assertThat(Annotations.checkImmutable(sent, 8192)).isEqualTo(sent);
        assertThat(Annotations.checkImmutable(null, 8192)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            null                        | 'annotations[0]' is required.
            {value:{}}                  | 'annotations[0].type' is required.
            {type:' ', value:{}}        | 'annotations[0].type' must not be empty.
            {type:'a'}                  | 'annotations[0].value' is required.
            {type:'a', value:null}      | 'annotations[0].value' is required.
            {type:'a', value:[]}        | 'annotations[0].value' must be an object.
            {type:'a', value:{n:1e999}} | 'annotations[0].value' must not hold a number too large for a 64-bit float.
            """)
    void refusesAMalformedAnnotation(String sent, String message) {
        assertThatThrownBy(() -> Annotations.checkImmutable(annotations(sent), 8192))
                .hasMessage(message);
    }

    @Test
    void sizeIsBytesOfCompactUtf8() {
        List<Annotation> sent = annotations("{ type : 'a', value : { k : '😀' } }");
        assertThat(Annotations.checkImmutable(sent, 35)).isEqualTo(sent);
        assertThatThrownBy(() -> Annotations.checkImmutable(sent, 34))
                .hasMessage("'annotations' may hold at most 34 bytes of JSON.");
    }

    @Test
    void nestingIsBounded() {
        List<Annotation> sent = annotations("{type:'a', value:{k:" + "[".repeat(32) + "]".repeat(32) + "}}");
        assertThatThrownBy(() -> Annotations.checkImmutable(sent, 8192))
                .hasMessage("'annotations[0].value' may hold at most 32 levels of nesting.");
    }

    @Test
    void mergingReplacesDeletesAndAppends() {
        List<Annotation> current = annotations(
                "{type:'a', value:{n:1}}, {type:'b', value:{}}, {type:'net.app.core.language', value:{language:'en'}}");
        List<Annotation> changes = annotations(
                "{type:'c', value:{}}, {type:'a', value:{m:2}}, {type:'NET.app.core.Language'}, {type:'d', value:null}");

        assertThat(Annotations.merge(current, changes, 8192))
                .isEqualTo(annotations("{type:'a', value:{m:2}}, {type:'b', value:{}}, {type:'c', value:{}}"));
        assertThat(Annotations.merge(current, null, 8192)).isEqualTo(current);
    }

    @Test
    void theLimitAppliesToTheMergedResult() {
        List<Annotation> current = annotations("{type:'a', value:{}}");
        assertThat(Annotations.merge(current, annotations("{type:'b', value:{}}, {type:'a'}"), 25))
                .hasSize(1);
        assertThatThrownBy(() -> Annotations.merge(current, annotations("{type:'b', value:{}}"), 25))
                .hasMessage("'annotations' may hold at most 25 bytes of JSON.");
    }

    @Test
    void oneRequestChangesATypeOnce() {
        assertThatThrownBy(() -> Annotations.merge(List.of(), annotations("{type:'a', value:{}}, {type:'a'}"), 8192))
                .hasMessage("'annotations[1].type' may appear only once.");
    }

    @Test
    void templatesAreFilledInOembedUrlsOnly() {
        String json = """
                {type:'net.app.core.oembed', value:{url:'/ID/{post_id}', title:'{message_id}', sources:[{url:'/ID'}]}},
                {type:'net.app.core.oembed', value:{url:'/{message_id}', process_template:false}},
                {type:'other', value:{url:'/{message_id}'}}
                """;
        List<Annotation> sent = annotations(json.replace("ID", "{message_id}"));

        assertThat(Annotations.expandTemplates(sent, "message_id", 7)).isEqualTo(annotations(json.replace("ID", "7")));
        assertThat(sent).isEqualTo(annotations(json.replace("ID", "{message_id}")));
    }

    @Test
    void broadcastTypesAreRefusedElsewhere() {
        Annotations.refuseBroadcastOnly(annotations("{type:'net.app.core.language', value:{}}"));
        assertThatThrownBy(
                        () -> Annotations.refuseBroadcastOnly(annotations("{type:'net.app.core.broadcast.metadata'}")))
                .hasMessage("'annotations' may hold net.app.core.broadcast.metadata only in a broadcast channel.");
    }

    @Test
    void gathersFactsAndPassesOverOddShapes() {
        List<Annotation> stored = annotations("""
                {type:'net.patter-app.settings', value:{name:'Room', blurb:'Chat', categories:['tech', 1]}},
                {type:'x', value:{title:7, tags:['fun', 'tech'], language:'de'}},
                {type:'x', value:{tags:{a:'b'}}},
                {type:'net.app.core.oembed', value:{type:'photo', title:'Bees'}},
                {type:'net.app.core.language', value:{language:'en'}},
                {type:'net.app.core.checkin', value:{'+net.app.core.place':{factual_id:'p1'}}}
                """);

        assertThat(AnnotationFacts.of(stored))
                .isEqualTo(new AnnotationFacts(
                        List.of(
                                "net.patter-app.settings",
                                "x",
                                "net.app.core.oembed",
                                "net.app.core.language",
                                "net.app.core.checkin"),
                        List.of("Room", "Chat", "Bees"),
                        List.of("tech", "fun"),
                        List.of("photo"),
                        List.of("en"),
                        List.of("p1"),
                        List.of()));
    }
}

package io.parley.annotations;

import static io.parley.annotations.TestJson.annotations;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URL;
import java.util.List;
import org.junit.jupiter.api.Test;

class FileReferencesTest {
    private static final String URL = "{file_id: 1, format: 'url'}";
    private static final String OEMBED = "{file_id: 1, format: 'oembed'}";

    @Test
    void referencesAreFoundAtAnyDepthAndExpandedInPlace() {
        List<Annotation> stored = annotations(
                "{type: 'a', value: {id: 0, '+net.app.core.file': {id: 1}, b: [{'+net.app.core.file_list': [{id: 2}]}]}}");

        assertThat(FileReferences.in(stored))
                .map(file -> file.get("id").intValue())
                .containsExactly(1, 2);
        assertThat(FileReferences.expand(stored, file -> file))
                .isEqualTo(annotations("{type: 'a', value: {id: 1, b: [{'net.app.core.file_list': [{id: 2}]}]}}"));
        assertThat(FileReferences.in(stored)).as("what is stored is left alone").hasSize(2);
    }

    @Test
    void anEmbeddedFileStandsInForAnOembedsOwnFields() {
        assertThat(check("net.app.core.oembed", "{'+net.app.core.file': " + OEMBED + "}"))
                .hasSize(1);
        assertThatThrownBy(() -> check("net.app.core.oembed", "{'+net.app.core.file': " + URL + "}"))
                .hasMessageContaining("type");
        assertThatThrownBy(() -> check("a", "{'+net.app.core.file': " + OEMBED + "}"))
                .hasMessageContaining("only as the file");
        assertThatThrownBy(() -> check("net.app.core.attachments", "{'+net.app.core.file_list': []}"))
                .hasMessageContaining("empty");
    }

    private static List<Annotation> check(String type, String value) {
        return Annotations.checkImmutable(annotations("{type: '" + type + "', value: " + value + "}"), 8192);
    }
}

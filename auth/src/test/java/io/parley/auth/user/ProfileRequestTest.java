package io.parley.auth.user;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parley.api.json.Json;
import io.parley.api.json.RequestJson;
import io.parley.api.user.Profile;
import io.parley.auth.account.EditableProfile;
import io.parley.errors.ApiException;
import io.parley.markup.EntityHints;
import io.parley.markup.ParsedText;
import io.parley.markup.TextLimits;
import io.parley.text.Link;
import io.parley.text.RichText;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfileRequestTest {
    private static final RichText LINKED = ParsedText.parse(
                    "text",
                    "see [my site](https://site.test/) now",
                    new EntityHints(null, null, null, true),
                    new TextLimits(256, 100))
            .render(Map.of());
    private static final EditableProfile CURRENT =
            new EditableProfile("Alice", LINKED, "en_US", "UTC", List.of(), Profile.AutoSubscribe.EVERYONE);

    @Test
    void whatIsAbsentStays() {
        assertThat(apply("{}")).isEqualTo(CURRENT);
        assertThat(apply("{\"timezone\": \"US/Central\", \"auto_subscribe\": \"nobody\"}"))
                .isEqualTo(new EditableProfile(
                        "Alice", LINKED, "en_US", "US/Central", List.of(), Profile.AutoSubscribe.NOBODY));
    }

    @Test
    void aDescriptionSentBackIsUnchanged() {
        assertThat(apply(Json.text(Map.of("description", LINKED)))).isEqualTo(CURRENT);
    }

    @Test
    void linksSentBackDoNotApplyToANewText() {
        RichText edited = new RichText("at new.example.com", LINKED.html(), LINKED.entities());

        assertThat(apply(Json.text(Map.of("description", edited)))
                        .description()
                        .entities()
                        .links())
                .extracting(Link::text)
                .containsExactly("new.example.com");
    }

    @Property(seed = "6", tries = 200)
    void aNameIsMeasuredInCodePoints(@ForAll @IntRange(min = 1, max = 100) int length) {
        String body = Json.text(Map.of("name", "😀".repeat(length)));
        if (length <= Profile.MAX_NAME_LENGTH) {
            assertThat(apply(body).name()).hasSize(2 * length);
        } else {
            assertThatThrownBy(() -> apply(body)).hasMessageContaining("'name' may hold at most 50");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"name": " "}                       | 'name'
            {"locale": "English, please"}       | 'locale'
            {"timezone": "Mars/Olympus"}        | 'timezone'
            {"description": {}}                 | 'description.text'
            {"auto_subscribe": "friends"}       | 'auto_subscribe'
            {"annotations": [{"value": {}}]}    | 'annotations[0].type'
            """)
    void namesTheFieldThatIsWrong(String body, String field) {
        assertThatThrownBy(() -> apply(body)).isInstanceOf(ApiException.class).hasMessageContaining(field);
    }

    private static EditableProfile apply(String json) {
        ProfileRequest request = RequestJson.bind(RequestJson.parse(json.getBytes(UTF_8)), ProfileRequest.class);
        RichText description = request.newDescription(LINKED, new TextLimits(256, 100))
                .map(draft -> draft.render(Map.of()))
                .orElse(LINKED);
        return request.appliedTo(CURRENT, description, 8_192);
    }
}

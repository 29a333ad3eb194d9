package io.parley.auth.oauth1;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parley.clients.api.SignedRequest;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The request is the example in section 1.2 of RFC 5849. */
class SignatureTest {

    private static final Instant THEN = Instant.ofEpochSecond(137_131_202);
    private static final String CONSUMER_SECRET = "kd94hf93k423kf44";
    private static final String TOKEN_SECRET = "pfkkdhi9sl3r4s00";
    private static final String FIELDS =
            "size=original&file=vacation.jpg&oauth_consumer_key=dpf43f3p2l4k3l03&oauth_token=nnch734d00sl2jdk"
                    + "&oauth_signature_method=HMAC-SHA1&oauth_timestamp=137131202&oauth_nonce=chapoH&oauth_signature=MdpQcU8iPSUjWoN/UDMsK2sui9I=";

    @Test
    void itIsMadeWithBothSecrets() {
        Signature signature = signature(FIELDS, THEN);

        assertThat(signature.isMadeWith(CONSUMER_SECRET, TOKEN_SECRET)).isTrue();
        assertThat(signature.isMadeWith(CONSUMER_SECRET, "")).isFalse();
        assertThat(signature.isMadeWith("", TOKEN_SECRET)).isFalse();
    }

    @Test
    void itCoversEveryParameter() {
        assertThat(signature(FIELDS + "&size=small", THEN).isMadeWith(CONSUMER_SECRET, TOKEN_SECRET))
                .isFalse();
    }

    @Test
    void parametersAreSortedAsEncoded() {
        assertThat(signature("a=é&a=z *~&" + FIELDS, THEN).baseString("GET"))
                .contains("&a%3D%25C3%25A9%26a%3Dz%2520%252A~%26file");
    }

    @Test
    void aReplayHasTheSameNonceWhateverElseChanges() {
        String first = signature(FIELDS, THEN).nonceHash();

        assertThat(signature(FIELDS + "&a=b", THEN.plusSeconds(300)).nonceHash())
                .isEqualTo(first);
        assertThat(signature(FIELDS.replace("chapoH", "other"), THEN).nonceHash())
                .isNotEqualTo(first);
    }

    @Test
    void whatTakesNoSecretIsCheckedFirst() {
        assertThatThrownBy(() -> signature(FIELDS, THEN.plusSeconds(301))).hasMessageContaining("oauth_timestamp");
        assertThatThrownBy(() -> signature(FIELDS, THEN.minusSeconds(301))).hasMessageContaining("oauth_timestamp");
        assertThatThrownBy(() -> signature(FIELDS.replace("HMAC-SHA1", "PLAINTEXT"), THEN))
                .hasMessageContaining("HMAC-SHA1");
        assertThatThrownBy(() -> signature(FIELDS + "&oauth_nonce=again", THEN)).hasMessageContaining("twice");
    }

    private static Signature signature(String fields, Instant now) {
        List<SignedRequest.Parameter> parameters = Arrays.stream(fields.split("&", -1))
                .map(field -> field.split("=", 2))
                .map(pair -> new SignedRequest.Parameter(pair[0], pair[1]))
                .toList();
        return Signature.of(new SignedRequest(List.of("GET"), "http://photos.example.net/photos", parameters), now);
    }
}

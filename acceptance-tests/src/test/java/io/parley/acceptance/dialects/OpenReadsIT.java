package io.parley.acceptance.dialects;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.acceptance.support.TestStack;
import io.parley.testing.Client;
import io.parley.testing.User;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;

/** Tweet Marker with the operator's leave to read without credentials. */
@Isolated
class OpenReadsIT {

    @Test
    void anybodyReadsAMarkerButNoChannelsAndNobodyWrites() {
        User alice = User.create();
        String lastRead = TweetMarkerIT.pathOf("lastread", alice.name());
        alice.post(lastRead, json("{'timeline': {'id': 8}}")).expect(200);
        alice.mark(alice.openChannel(), "1");

        TestStack.configured("compat", Map.of("PARLEY_TWEET_MARKER_OPEN_READS", "true"), () -> {
            JsonNode shown = Client.anonymous().get(lastRead).expect(200).json();
            assertThat(shown.fieldNames()).toIterable().containsExactly("timeline");
            assertThat(shown.at("/timeline/id").asText()).isEqualTo("8");
            Client.anonymous().post(lastRead, json("{'timeline': {'id': 9}}")).expect(401);
            Client.anonymous()
                    .get(TweetMarkerIT.pathOf("messages", alice.name()))
                    .expect(401);
        });
    }
}

package io.parley.streaming.user.feed;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.parley.api.json.Json;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PayloadTest {
    private static final int[] AWKWARD =
            "a\"\\/}{],\n\t\u0001é\u2028😀".codePoints().toArray();

    @Test
    void aFrameHoldsWhatIsSharedAndWhatIsItsStreams() {
        Payload payload = new Payload("message", new Frame.IdRange(7), List.of(Map.of("text", "}}")));

        assertThat(read(payload.withStreamFields("c1", "4-1-0-ab", List.of("x", "y"))))
                .isEqualTo(Json.read("""
                {"data": [{"text": "}}"}], "meta": {"type": "message", "min_id": "7", "max_id": "7", "more": false,
                 "connection_id": "c1", "cursor": "4-1-0-ab", "subscription_ids": ["x", "y"]}}""", JsonNode.class));
    }

    @Test
    void anAckHasItsTypeAtTheTopToo() {
        Payload payload = new Payload(Payload.CHANNEL_ACK, new Frame.Plain(), Map.of("user_id", 1L));

        assertThat(read(payload.withStreamFields("c1", "4-1-0-ab", List.of())))
                .isEqualTo(Json.read("""
                {"type": "ChannelAck", "data": {"user_id": "1"},
                 "meta": {"type": "ChannelAck", "connection_id": "c1", "cursor": "4-1-0-ab", "subscription_ids": []}}""", JsonNode.class));
    }

    @Test
    void subscriptionIdsStayTextWhateverTheyHold() {
        Random random = new Random(7);
        Payload shared = new Payload("post", new Frame.Deletion(2), Frame.NO_DATA);
        for (int round = 0; round < 1_000; round++) {
            List<String> ids = Stream.generate(() -> awkwardText(random))
                    .limit(random.nextInt(4))
                    .toList();

            JsonNode meta = read(shared.withStreamFields("c1", "4-1-0-ab", ids)).get("meta");

            assertThat(meta.get("subscription_ids")).map(JsonNode::textValue).isEqualTo(ids);
            assertThat(meta.get("deleted_id").textValue()).isEqualTo("2");
        }
    }

    private static String awkwardText(Random random) {
        int[] picked = random.ints(random.nextInt(12), 0, AWKWARD.length)
                .map(at -> AWKWARD[at])
                .toArray();
        return new String(picked, 0, picked.length);
    }

    private static JsonNode read(ByteBuf frame) {
        return Json.read(ByteBufUtil.getBytes(frame), JsonNode.class);
    }
}

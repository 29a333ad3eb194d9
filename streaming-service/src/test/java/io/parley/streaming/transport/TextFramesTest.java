package io.parley.streaming.transport;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.handler.codec.http.websocketx.TextWebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocket13FrameDecoder;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TextFramesTest {
    /** The decoder refuses a length that is not in its shortest form. */
    @Test
    void aClientReadsEachFrameAtTheEdgesOfEachFormOfLength() {
        List<String> texts =
                Stream.of(0, 125, 126, 65_535, 65_536, 1).map("a"::repeat).toList();
        EmbeddedChannel client = new EmbeddedChannel(new WebSocket13FrameDecoder(false, false, 1 << 20));

        client.writeInbound(TextFrames.encode(
                texts.stream().map(text -> Unpooled.copiedBuffer(text, UTF_8)).toList(), client.alloc()));

        assertThat(client.inboundMessages())
                .map(frame -> ((TextWebSocketFrame) frame).text())
                .isEqualTo(texts);
        client.finishAndReleaseAll();
    }
}

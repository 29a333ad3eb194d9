package io.parley.gateway.drain;

import static org.assertj.core.api.Assertions.assertThat;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.handler.codec.http.websocketx.BinaryWebSocketFrame;
import io.netty.handler.codec.http.websocketx.CloseWebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocket13FrameEncoder;
import io.netty.handler.codec.http.websocketx.WebSocketFrame;
import io.parley.views.CloseNotice;
import io.vertx.core.buffer.Buffer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FramingTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 7, 4096, 1_000_000})
    void findsTheEndsOfSocketFramesOfEveryLength(int chunkSize) {
        List<Buffer> frames = Stream.of(0, 1, 125, 126, 0, 65_535, 65_536, 5)
                .map(length -> encode(new BinaryWebSocketFrame(Unpooled.wrappedBuffer(new byte[length]))))
                .toList();

        assertFindsTheEnds(new SocketFraming(), frames, chunkSize);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 100})
    void findsTheEndsOfLinesAndEvents(int chunkSize) {
        assertFindsTheEnds(TextFraming.of("application/json"), buffers("{}\r\n", "\r\n", "[1]\r\n"), chunkSize);
        assertFindsTheEnds(TextFraming.of("text/event-stream"), buffers("id: 1\ndata: {}\n\n", ":\n\n"), chunkSize);
    }

    @Test
    void closesASocketAsNettyWould() {
        assertThat(new SocketFraming().frameOf(new CloseNotice(4102, "Bye.", true)))
                .isEqualTo(encode(new CloseWebSocketFrame(4102, "Bye.")));
    }

    private static void assertFindsTheEnds(Framing framing, List<Buffer> frames, int chunkSize) {
        Buffer all = Buffer.buffer();
        Set<Integer> ends = new HashSet<>();
        frames.forEach(frame -> ends.add(all.appendBuffer(frame).length()));

        assertThat(framing.isBetweenFrames()).isTrue();
        for (int from = 0; from < all.length(); from += chunkSize) {
            int to = Math.min(from + chunkSize, all.length());
            framing.consume(all.slice(from, to));
            assertThat(framing.isBetweenFrames()).as("after %d bytes", to).isEqualTo(ends.contains(to));
        }
    }

    private static List<Buffer> buffers(String... frames) {
        return Stream.of(frames).map(Buffer::buffer).toList();
    }

    private static Buffer encode(WebSocketFrame frame) {
        EmbeddedChannel channel = new EmbeddedChannel(new WebSocket13FrameEncoder(false));
        channel.writeOutbound(frame);
        Buffer bytes = Buffer.buffer();
        channel.outboundMessages().forEach(part -> bytes.appendBytes(ByteBufUtil.getBytes((ByteBuf) part)));
        channel.finishAndReleaseAll();
        return bytes;
    }
}

package io.parley.streaming.user.feed;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.parley.api.json.Json;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All of a frame that is the same on every stream, encoded once for any number of them. */
final class Payload {
    static final String CHANNEL_ACK = "ChannelAck";
    private static final String CLOSING = "}}";
    private static final JsonStringEncoder QUOTER = JsonStringEncoder.getInstance();

    /** {@code meta} comes last, so that a stream's own fields can be added to it. */
    @JsonPropertyOrder({"type", "data", "meta"})
    private record Body(@Nullable String type, Object data, Meta meta) {}

    private record Meta(String type, @JsonUnwrapped Frame.Detail detail) {}

    /** Without its closing braces. */
    private final byte[] sharedPrefix;

    Payload(String type, Frame.Detail detail, Object data) {
        // Clients that ask for ChannelAck look for its type at the top.
        byte[] json = Json.bytes(new Body(type.equals(CHANNEL_ACK) ? type : null, data, new Meta(type, detail)));
        sharedPrefix = Arrays.copyOf(json, json.length - CLOSING.length());
    }

    /** Only the subscription ids come from the client, so only they need escaping. */
    ByteBuf withStreamFields(String connectionId, String cursor, List<String> subscriptionIds) {
        byte[] streamFields =
                streamFields(connectionId, cursor, subscriptionIds).getBytes(UTF_8);
        return Unpooled.wrappedBuffer(sharedPrefix, streamFields);
    }

    private static String streamFields(String connectionId, String cursor, List<String> subscriptionIds) {
        StringBuilder fields = new StringBuilder(256)
                .append(",\"connection_id\":\"")
                .append(connectionId)
                .append("\",\"cursor\":\"")
                .append(cursor)
                .append("\",\"subscription_ids\":[");
        String separator = "";
        for (String id : subscriptionIds) {
            fields.append(separator)
                    .append('"')
                    .append(QUOTER.quoteAsString(id))
                    .append('"');
            separator = ",";
        }
        return fields.append(']').append(CLOSING).toString();
    }
}

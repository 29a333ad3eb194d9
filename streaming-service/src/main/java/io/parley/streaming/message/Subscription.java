package io.parley.streaming.message;

import io.parley.api.message.Message;
import io.parley.api.request.MessageFilter;
import io.parley.api.user.Relations;
import io.parley.streaming.connection.CloseReason;
import io.parley.streaming.connection.Connection;

/** One connection's interest in one channel's messages. */
final class Subscription {
    private final String id;
    private final Connection connection;
    private final long channelId;
    private final MessageFilter filter;
    private final Sequencer<MessageFrame> sequencer;

    Subscription(String id, Connection connection, long channelId, MessageFilter filter) {
        this.id = id;
        this.connection = connection;
        this.channelId = channelId;
        this.filter = filter;
        this.sequencer = new Sequencer<>(connection::send, () -> connection.close(CloseReason.TOO_SLOW));
    }

    String id() {
        return id;
    }

    Connection connection() {
        return connection;
    }

    long channelId() {
        return channelId;
    }

    long userId() {
        return connection.user().id();
    }

    boolean wants(Message message, Relations viewer) {
        return filter.shows(message, viewer);
    }

    void offer(Message message, String data) {
        sequencer.offer(message, MessageFrame.of(message, data, connection.id(), id));
    }

    void goLiveAfter(long newestOnPage) {
        sequencer.goLiveAfter(newestOnPage);
    }
}

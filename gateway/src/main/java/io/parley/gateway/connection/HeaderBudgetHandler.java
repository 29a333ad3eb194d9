package io.parley.gateway.connection;

import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.parley.gateway.body.MemoryBudget;

/** Stands before the HTTP decoder, and charges the budget for what that keeps to itself: unfinished headers. */
final class HeaderBudgetHandler extends ChannelInboundHandlerAdapter {
    /** Not one byte: the decoder counts a CR that comes without its LF against the size limits. */
    private static final int TAIL = 2;

    private final ConnectionGuard guard;
    private final MemoryBudget.Share memory;

    HeaderBudgetHandler(ConnectionGuard guard, MemoryBudget.Share memory) {
        this.guard = guard;
        this.memory = memory;
    }

    /** The tail goes by itself: if nothing comes out for it, the decoder is in the middle of something. */
    @Override
    public void channelRead(ChannelHandlerContext context, Object message) {
        ByteBuf bytes = (ByteBuf) message;
        try {
            int tail = Math.min(TAIL, bytes.readableBytes());
            feed(context, bytes.slice(bytes.readerIndex(), bytes.readableBytes() - tail));
            if (!feed(context, bytes.slice(bytes.writerIndex() - tail, tail)) && !guard.hasRefused()) {
                charge(bytes);
            }
        } finally {
            bytes.release();
        }
    }

    @Override
    public void handlerRemoved(ChannelHandlerContext context) {
        memory.release();
    }

    private boolean feed(ChannelHandlerContext context, ByteBuf bytes) {
        if (guard.hasRefused()) {
            return false;
        }
        long before = guard.decoded();
        context.fireChannelRead(bytes.retain());
        boolean decoded = guard.decoded() > before;
        if (decoded) {
            memory.release();
        }
        return decoded;
    }

    private void charge(ByteBuf bytes) {
        if (memory.tryGrow(MemoryBudget.estimateBytes(bytes.readableBytes(), linesIn(bytes)))) {
            guard.awaitHeaders();
        } else {
            guard.refuse(MemoryBudget.exhausted());
        }
    }

    private static int linesIn(ByteBuf bytes) {
        int lines = 0;
        for (int i = bytes.readerIndex(); i < bytes.writerIndex(); i++) {
            lines += bytes.getByte(i) == '\n' ? 1 : 0;
        }
        return lines;
    }
}

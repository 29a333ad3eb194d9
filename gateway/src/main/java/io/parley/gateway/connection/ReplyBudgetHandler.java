package io.parley.gateway.connection;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOutboundHandlerAdapter;
import io.netty.channel.ChannelPromise;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.util.concurrent.Future;
import io.parley.gateway.body.MemoryBudget;
import java.time.Duration;

/** Charges the budget for each reply until the client has taken it, and hangs up on a client that never does. */
@SuppressWarnings("FutureReturnValueIgnored") // A write or a close that fails leaves nothing to do.
final class ReplyBudgetHandler extends ChannelOutboundHandlerAdapter {

    private final MemoryBudget budget;
    private final Duration timeout;

    ReplyBudgetHandler(MemoryBudget budget, Duration timeout) {
        this.budget = budget;
        this.timeout = timeout;
    }

    @Override
    public void write(ChannelHandlerContext context, Object message, ChannelPromise promise) {
        if (message instanceof FullHttpResponse reply && !HttpResponseStatus.CONTINUE.equals(reply.status())) {
            writeOrShed(context, reply, promise.unvoid());
        } else {
            context.write(message, promise);
        }
    }

    private void writeOrShed(ChannelHandlerContext context, FullHttpResponse reply, ChannelPromise written) {
        MemoryBudget.Share memory = budget.newShare();
        // From here, because Vert.x's own close would first wait for the reply to leave.
        Future<?> deadline = context.executor().schedule(() -> context.close(), timeout.toMillis(), MILLISECONDS);
        written.addListener(ended -> {
            deadline.cancel(false);
            memory.release();
        });
        if (memory.tryHoldReply(reply.content().readableBytes())) {
            context.write(reply, written);
        } else {
            reply.release();
            context.write(ErrorResponse.responseTo(MemoryBudget.exhausted()), written)
                    .addListener(ChannelFutureListener.CLOSE);
        }
    }
}

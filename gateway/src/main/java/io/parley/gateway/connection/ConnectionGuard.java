package io.parley.gateway.connection;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import io.netty.channel.ChannelDuplexHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPromise;
import io.netty.handler.codec.http.HttpObject;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpResponse;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.LastHttpContent;
import io.netty.util.ReferenceCountUtil;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.gateway.body.MemoryBudget;
import java.util.Map;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** Stands between the HTTP codec and Vert.x on one connection, and ends it when a request is broken or too slow. */
@SuppressWarnings("FutureReturnValueIgnored") // A write or a close that fails leaves nothing to do.
final class ConnectionGuard extends ChannelDuplexHandler {
    /** Headers up to this size are not counted for a connection's only request. The connection limit bounds them. */
    private static final int UNCOUNTED_HEAD_BYTES = 4_096;

    private final ConnectionSettings settings;
    private final MemoryBudget.Share headerMemory;
    private @Nullable ChannelHandlerContext context;
    private @Nullable Future<?> headerDeadline;
    private long decoded;
    private int unanswered;
    private boolean readingBody;
    private boolean answering;
    private boolean refused;

    ConnectionGuard(ConnectionSettings settings, MemoryBudget.Share headerMemory) {
        this.headerMemory = headerMemory;
        this.settings = settings;
    }

    long decoded() {
        return decoded;
    }

    boolean hasRefused() {
        return refused;
    }

    /** Starts the clock, unless it is running. A body has a deadline of its own. */
    void awaitHeaders() {
        if (headerDeadline == null && !readingBody) {
            headerDeadline = requireNonNull(context)
                    .executor()
                    .schedule(this::refuseSlowHeaders, settings.headerTimeout().toMillis(), MILLISECONDS);
        }
    }

    /** Says why, unless that would be taken for the answer to another request, or for a part of one. */
    void refuse(ApiException rejection) {
        if (!refused) {
            refused = true;
            cancelHeaderTimeout();
            if (!answering && unanswered == (readingBody ? 1 : 0)) {
                ErrorResponse.send(requireNonNull(context), rejection);
            } else {
                requireNonNull(context).flush().close();
            }
        }
    }

    @Override
    public void handlerAdded(ChannelHandlerContext added) {
        context = added;
        awaitHeaders();
    }

    @Override
    public void handlerRemoved(ChannelHandlerContext removed) {
        cancelHeaderTimeout();
        headerMemory.release();
    }

    @Override
    public void channelRead(ChannelHandlerContext context, Object message) {
        decoded++;
        if (message instanceof HttpObject part) {
            HttpValidator.in(part, settings).ifPresent(this::refuse);
        }
        if (message instanceof HttpRequest && unanswered >= settings.maxPipelined()) {
            refuse(ErrorCode.RATE_LIMITED.exception("Too many requests wait on this connection."));
        }
        if (message instanceof HttpRequest head && !tryHold(head)) {
            refuse(MemoryBudget.exhausted());
        }
        if (refused) {
            ReferenceCountUtil.release(message);
            return;
        }
        if (message instanceof HttpRequest) {
            cancelHeaderTimeout();
            unanswered++;
        }
        readingBody = !(message instanceof LastHttpContent);
        context.fireChannelRead(message);
    }

    @Override
    public void write(ChannelHandlerContext context, Object message, ChannelPromise promise) {
        HttpResponseStatus status = message instanceof HttpResponse head ? head.status() : null;
        if (refused) {
            ReferenceCountUtil.release(message);
            promise.trySuccess();
        } else if (HttpResponseStatus.SWITCHING_PROTOCOLS.equals(status)) {
            context.write(message, promise);
            context.pipeline().remove(this).remove(HeaderBudgetHandler.class);
            context.pipeline().remove(ReplyBudgetHandler.class);
        } else if (message instanceof LastHttpContent && !HttpResponseStatus.CONTINUE.equals(status)) {
            answering = false;
            // Only once it has left, or answers would pile up for a client that does not read them.
            context.write(message, promise.unvoid()).addListener(written -> answered());
        } else {
            answering |= status != null && !HttpResponseStatus.CONTINUE.equals(status);
            context.write(message, promise);
        }
    }

    private boolean tryHold(HttpRequest head) {
        int bytes = head.uri().length();
        for (Map.Entry<String, String> header : head.headers()) {
            bytes += header.getKey().length() + header.getValue().length();
        }
        long estimatedBytes =
                MemoryBudget.estimateBytes(bytes, 1 + head.headers().size());
        return (unanswered == 0 && estimatedBytes <= UNCOUNTED_HEAD_BYTES) || headerMemory.tryGrow(estimatedBytes);
    }

    private void answered() {
        if (--unanswered == 0) {
            headerMemory.release();
        }
    }

    private void refuseSlowHeaders() {
        refuse(ErrorCode.REQUEST_TIMEOUT.exception(
                "The headers must arrive within " + settings.headerTimeout().toSeconds() + " seconds."));
    }

    private void cancelHeaderTimeout() {
        if (headerDeadline != null) {
            headerDeadline.cancel(false);
            headerDeadline = null;
        }
    }
}

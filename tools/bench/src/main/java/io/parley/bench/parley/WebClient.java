package io.parley.bench.parley;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.http.WebSocket;
import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** A user stream, opened, subscribed and resumed as {@code web/src} does it. For the driver's thread only. */
public final class WebClient {
    public static final String WHOLE_CHANNEL =
            "include_annotations=1&include_unread_count=1&include_marker=1&include_recent_message=1&include_html=0";
    public static final int INBOX_PAGE = 100;

    private static final String OPTIONS =
            "heartbeat=1&include_annotations=1&include_unread_count=1&include_marker=1&include_html=0";
    private static final String CONVERSATION = "include_annotations=1&include_html=0&count=50&include_typing=1";

    public interface Listener {
        /** Every frame but the one that names the stream at first. */
        void onFrame(ReceivedFrame frame);

        /** The client then tries to resume. */
        void onLoss(String reason);
    }

    private final ParleyApi api;
    private final String token;
    private final Listener listener;
    private final Promise<WebClient> opened = Promise.promise();
    private ReceivedFrame last = new ReceivedFrame("");
    private @Nullable WebSocket socket;
    private long attemptedAt;
    private int failures;
    private boolean closed;

    private WebClient(ParleyApi api, String token, Listener listener) {
        this.api = api;
        this.token = token;
        this.listener = listener;
    }

    public static Future<WebClient> connect(ParleyApi api, String token, Listener listener) {
        WebClient client = new WebClient(api, token, listener);
        api.openStream(token, OPTIONS).onComplete(client::listen, client.opened::fail);
        return client.opened.future();
    }

    /** Twice as long each time, up to 8 seconds, and a little at random. */
    public static Duration backOff(int failures) {
        double millis = Math.min(500 * Math.pow(2, failures), 8_000);
        return Duration.ofMillis(Math.round(millis * ThreadLocalRandom.current().nextDouble(0.75, 1.25)));
    }

    public Future<WebClient> followInbox(int page) {
        return subscribe("inbox", "/channels?count=" + page + "&" + WHOLE_CHANNEL);
    }

    public Future<WebClient> openConversation(String channel) {
        return subscribe("conversation", "/channels/" + channel + "/messages?" + CONVERSATION);
    }

    /** When it last tried to resume, by {@link System#nanoTime}. */
    public long attemptedAt() {
        return attemptedAt;
    }

    Future<Void> close() {
        closed = true;
        return socket == null ? Future.succeededFuture() : socket.close();
    }

    private Future<WebClient> subscribe(String name, String page) {
        return api.get(token, page + "&connection_id=" + last.connectionId() + "&subscription_id=" + name)
                .map(this);
    }

    private void listen(WebSocket connected) {
        socket = connected;
        connected.textMessageHandler(json -> take(new ReceivedFrame(json)));
        connected.exceptionHandler(broken -> connected.close());
        connected.closeHandler(ended -> onClose("A socket was closed with code " + connected.closeStatusCode() + "."));
    }

    private void take(ReceivedFrame frame) {
        last = frame;
        failures = 0;
        if (!opened.tryComplete(this)) {
            listener.onFrame(frame);
        }
    }

    private void onClose(String reason) {
        socket = null;
        if (!opened.tryFail(reason) && !isOver()) {
            listener.onLoss(reason);
            resumeLater();
        }
    }

    private void resumeLater() {
        if (isOver()) {
            return;
        }
        // A browser is not told why a handshake failed, so the web client asks whether it was the token.
        if (failures % 4 == 2) {
            var unused = api.get(token, "/token");
        }
        api.driver().after(backOff(failures++)).onSuccess(rested -> resume());
    }

    private void resume() {
        if (!isOver()) {
            attemptedAt = System.nanoTime();
            api.openStream(token, "connection_id=" + last.connectionId() + "&cursor=" + last.cursor() + "&" + OPTIONS)
                    .onComplete(this::listen, refused -> resumeLater());
        }
    }

    private boolean isOver() {
        return closed || api.driver().isClosed();
    }
}

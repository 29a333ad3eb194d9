package io.parley.bench.parley;

import io.parley.bench.drive.Driver;
import io.parley.launcher.files.Settings;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.WebSocket;
import io.vertx.core.http.WebSocketClient;
import io.vertx.core.http.WebSocketClientOptions;
import io.vertx.core.json.JsonObject;
import java.util.Map;

/** Calls to the gateway. Any answer but a 200 fails. */
public final class ParleyApi {
    private static final int MAX_CONNECTIONS = 256;

    private final Driver driver;
    private final HttpClient http;
    private final WebSocketClient sockets;

    public ParleyApi(Driver driver, int port) {
        this.driver = driver;
        http = driver.vertx()
                .createHttpClient(
                        new HttpClientOptions().setDefaultHost(Settings.HOST).setDefaultPort(port),
                        new PoolOptions().setHttp1MaxSize(MAX_CONNECTIONS));
        sockets = driver.vertx()
                .createWebSocketClient(new WebSocketClientOptions()
                        .setDefaultHost(Settings.HOST)
                        .setDefaultPort(port)
                        .setTryUsePerMessageCompression(true) // As browsers do.
                        .setMaxConnections(Integer.MAX_VALUE));
    }

    public static String idIn(Buffer reply) {
        return reply.toJsonObject().getJsonObject("data").getString("id");
    }

    public static String channelIdIn(Buffer reply) {
        return reply.toJsonObject().getJsonObject("data").getString("channel_id");
    }

    public Future<Buffer> get(String token, String path) {
        return call(HttpMethod.GET, token, path, Buffer.buffer(), Map.of());
    }

    public Future<Buffer> post(String token, String path, JsonObject body) {
        return call(HttpMethod.POST, token, path, body.toBuffer(), Map.of());
    }

    public Future<Buffer> post(String token, String path, JsonObject body, String idempotencyKey) {
        return call(HttpMethod.POST, token, path, body.toBuffer(), Map.of("Idempotency-Key", idempotencyKey));
    }

    public Future<Buffer> call(HttpMethod method, String token, String path) {
        return call(method, token, path, Buffer.buffer(), Map.of());
    }

    Driver driver() {
        return driver;
    }

    Future<WebSocket> openStream(String token, String query) {
        return sockets.connect("/stream/user?access_token=" + token + "&" + query);
    }

    private Future<Buffer> call(
            HttpMethod method, String token, String path, Buffer body, Map<String, String> headers) {
        return http.request(method, path)
                .compose(request -> {
                    request.headers().addAll(headers);
                    return request.putHeader("Authorization", "Bearer " + token)
                            .putHeader("Content-Type", "application/json")
                            .send(body);
                })
                .compose(reply -> reply.body()
                        .compose(bytes -> reply.statusCode() == 200
                                ? Future.succeededFuture(bytes)
                                : Future.failedFuture(method + " " + path + " got " + bytes)));
    }
}

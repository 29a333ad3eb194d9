package io.parley.bench.ejabberd;

import io.parley.bench.drive.Chat;
import io.parley.bench.drive.Driver;
import io.parley.launcher.files.Settings;
import io.vertx.core.Future;
import io.vertx.core.http.WebSocketClient;
import io.vertx.core.http.WebSocketClientOptions;
import io.vertx.core.http.WebSocketConnectOptions;
import java.util.Map;
import java.util.UUID;

/** A room is a multi-user chat with an archive. It comes into being when its first user joins. There is no inbox to follow. */
final class XmppChat implements Chat {
    private final WebSocketClient sockets;
    private final WebSocketConnectOptions address;
    private final Map<String, ProcessHandle> processes;

    XmppChat(Driver driver, int port, Map<String, ProcessHandle> processes) {
        // Otherwise each part would end with a wait for ejabberd to close the connections.
        WebSocketClientOptions options = new WebSocketClientOptions().setClosingTimeout(0);
        this.sockets = driver.vertx().createWebSocketClient(options.setMaxConnections(Integer.MAX_VALUE));
        this.address = new WebSocketConnectOptions()
                .setHost(Settings.HOST)
                .setPort(port)
                .setURI("/ws")
                .addSubProtocol("xmpp");
        this.processes = processes;
    }

    @Override
    public String name() {
        return "ejabberd";
    }

    @Override
    public Map<String, ProcessHandle> processes() {
        return processes;
    }

    @Override
    public Future<Room> openRoom(int firstUser, int users, Follows follows) {
        String room = UUID.randomUUID() + "@conference.localhost";
        return Future.succeededFuture((seat, listener) -> sockets.connect(address)
                .compose(socket -> new XmppSeat(socket, room, listener).enterAs("user" + (firstUser + seat))));
    }
}

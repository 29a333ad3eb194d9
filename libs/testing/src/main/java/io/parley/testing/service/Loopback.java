package io.parley.testing.service;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;

/** Where the servers of tests listen. No port is fixed, because Maven tests several modules at once. */
final class Loopback {
    static final String HOST = InetAddress.getLoopbackAddress().getHostAddress();

    private Loopback() {}

    static String address(int port) {
        return HOST + ":" + port;
    }

    static int freePort() {
        try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return probe.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

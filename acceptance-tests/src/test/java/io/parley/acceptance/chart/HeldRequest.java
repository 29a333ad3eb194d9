package io.parley.acceptance.chart;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.testing.Eventually;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;

/** A POST that its server has begun to serve, and that stays in flight until the test sends its body. */
final class HeldRequest implements AutoCloseable {
    private final Socket socket;
    private final BufferedReader reply;
    private final byte[] body;

    HeldRequest(Pod pod, String path, String credentialHeader, JsonNode json) throws IOException {
        body = json.toString().getBytes(UTF_8);
        socket = new Socket(InetAddress.getLoopbackAddress(), pod.port());
        socket.setSoTimeout((int) Eventually.TIMEOUT.toMillis());
        reply = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
        String head = String.join(
                "\r\n",
                "POST " + path + " HTTP/1.1",
                "Host: parley",
                credentialHeader,
                "Content-Type: application/json",
                "Content-Length: " + body.length,
                "Expect: 100-continue",
                "\r\n");
        socket.getOutputStream().write(head.getBytes(UTF_8));
        assertThat(reply.readLine()).isEqualTo("HTTP/1.1 100 Continue");
    }

    /** Gives the reply's status line. */
    String finish() throws IOException {
        socket.getOutputStream().write(body);
        return reply.lines()
                .filter(line -> line.startsWith("HTTP/"))
                .findFirst()
                .orElse("no reply");
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}

package io.parley.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import io.restassured.builder.ResponseBuilder;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;

/** One connection to the {@link TestTarget}, for requests that an HTTP client would correct or refuse to send. */
public final class RawHttp implements AutoCloseable {
    private static final AtomicInteger NEXT_HOST =
            new AtomicInteger(ThreadLocalRandom.current().nextInt(253));

    private final Socket socket;
    private final InputStream in;

    public RawHttp() throws IOException {
        this(InetAddress.getLoopbackAddress());
    }

    public RawHttp(InetAddress from) throws IOException {
        int port = URI.create(TestTarget.current().url()).getPort();
        socket = new Socket(InetAddress.getLoopbackAddress(), port, from, 0);
        socket.setSoTimeout((int) Eventually.TIMEOUT.toMillis());
        socket.setTcpNoDelay(true);
        in = new BufferedInputStream(socket.getInputStream());
    }

    /** Every other test calls from 127.0.0.1, and shares its allowance. */
    public static RawHttp fromAnAddressOfItsOwn() throws IOException {
        try {
            return new RawHttp(
                    InetAddress.getByName("127.0.0." + (2 + Math.floorMod(NEXT_HOST.getAndIncrement(), 253))));
        } catch (BindException e) {
            return abort("This system has only one loopback address");
        }
    }

    public static TestReply once(String methodAndUrl, String... headers) throws IOException {
        try (RawHttp http = new RawHttp()) {
            return http.call(methodAndUrl, headers);
        }
    }

    public static String bearer(Client client) {
        return "Authorization: Bearer " + client.token();
    }

    public TestReply call(String methodAndUrl, String... headers) throws IOException {
        sendHead(methodAndUrl, headers);
        return readReply();
    }

    public void sendHead(String methodAndUrl, String... headers) throws IOException {
        String lines = Arrays.stream(headers).map(header -> header + "\r\n").collect(joining());
        send(methodAndUrl + " HTTP/1.1\r\nHost: parley\r\n" + lines + "\r\n");
    }

    public void send(String text) throws IOException {
        send(text.getBytes(UTF_8));
    }

    public void send(byte[] bytes) throws IOException {
        socket.getOutputStream().write(bytes);
    }

    /** The status line and the header lines, exactly as they came. */
    public List<String> readHead() throws IOException {
        ByteArrayOutputStream head = new ByteArrayOutputStream();
        while (!head.toString(ISO_8859_1).endsWith("\r\n\r\n")) {
            int next = in.read();
            assertThat(next).as("the rest of %s", head).isNotNegative();
            head.write(next);
        }
        return head.toString(ISO_8859_1).strip().lines().toList();
    }

    public TestReply readReply() throws IOException {
        List<String> head = readHead();
        ResponseBuilder reply =
                new ResponseBuilder().setStatusCode(Integer.parseInt(head.get(0).split(" ", -1)[1]));
        int length = 0;
        for (String line : head.subList(1, head.size())) {
            String[] header = line.split(": ", 2);
            reply.setHeader(header[0], header[1]);
            if (header[0].equalsIgnoreCase("Content-Length")) {
                length = Integer.parseInt(header[1]);
            }
        }
        return new TestReply(reply.setBody(in.readNBytes(length)).build());
    }

    public boolean hasReply() {
        try {
            return in.available() > 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public byte[] read(int count) throws IOException {
        return in.readNBytes(count);
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}

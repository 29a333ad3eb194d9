package io.parley.acceptance.support;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.testing.Eventually;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.net.InetAddress;
import java.util.List;
import org.subethamail.smtp.server.SMTPServer;
import org.subethamail.wiser.Wiser;
import org.subethamail.wiser.WiserMessage;

/** Stands in for the operator's SMTP server, on loopback, for as long as the tests run. */
public final class MailServer {

    private static final int USUAL_PORT = 2_525;
    private static final Wiser SERVER = listenFrom(USUAL_PORT);

    public record Mail(String subject, String text) {}

    private MailServer() {}

    static String url() {
        return "smtp://127.0.0.1:" + SERVER.getServer().getPortAllocated();
    }

    public static List<String> recipients() {
        return List.copyOf(SERVER.getMessages()).stream()
                .map(WiserMessage::getEnvelopeReceiver)
                .toList();
    }

    public static Mail awaitFor(String address) {
        Eventually.holds(() -> assertThat(recipients()).contains(address));
        try {
            MimeMessage mail =
                    SERVER.getMessages().get(recipients().indexOf(address)).getMimeMessage();
            return new Mail(mail.getSubject(), mail.getContent().toString());
        } catch (MessagingException | IOException e) {
            throw new AssertionError("Not a mail", e);
        }
    }

    private static Wiser listenFrom(int port) {
        Wiser server = Wiser.create(SMTPServer.port(port).bindAddress(InetAddress.getLoopbackAddress()));
        try {
            server.start();
            return server;
        } catch (RuntimeException taken) {
            if (port == USUAL_PORT + 100) {
                throw taken;
            }
            return listenFrom(port + 1);
        }
    }
}

package io.parley.persistence;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.junit.jupiter.api.Test;

/** The races that these settings close are too rare for the fault suite to show that one was dropped. */
class OutboxProducerTest {
    private static final String PREFIX = "mp.messaging.outgoing.outbox.";

    @Test
    void noBatchCanOvertakeAnother() throws IOException {
        Properties settings = new Properties();
        try (Reader file =
                Files.newBufferedReader(Path.of("src/main/resources/META-INF/microprofile-config.properties"))) {
            settings.load(file);
        }

        assertThat(settings)
                .containsEntry(PREFIX + "enable.idempotence", "true")
                .containsEntry(PREFIX + "max.in.flight.requests.per.connection", "1")
                .containsEntry(PREFIX + "delivery.timeout.ms", Integer.toString(Integer.MAX_VALUE));
    }
}

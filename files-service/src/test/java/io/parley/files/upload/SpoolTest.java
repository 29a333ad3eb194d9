package io.parley.files.upload;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vertx.core.Vertx;
import io.vertx.core.file.OpenOptions;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpoolTest {
    @Test
    void oneUserCannotFillTheSpoolNorAllUsersOverfillIt() {
        SpoolBudget budget = new SpoolBudget(10, 4);
        budget.take(1, 4);
        budget.take(2, 4);

        assertThatThrownBy(() -> budget.take(1, 1)).hasMessageContaining("at most 4 bytes");
        assertThatThrownBy(() -> budget.take(3, 3)).hasMessageContaining("Too many uploads");
        budget.giveBack(1, 4);
        budget.take(3, 4);
        budget.take(1, 2);
    }

    @Test
    void anUploadThatStallsIsRefused(@TempDir Path folder) throws IOException {
        Vertx vertx = Vertx.vertx();
        Path file = folder.resolve("upload");
        CompletableFuture<Void> arrived = new CompletableFuture<>();
        int port = vertx.createNetServer()
                .connectHandler(body -> new BodySpooler(
                                vertx,
                                vertx.fileSystem().openBlocking(file.toString(), new OpenOptions()),
                                Duration.ofSeconds(1),
                                size -> {})
                        .from(body)
                        .onComplete(arrived::complete, arrived::completeExceptionally))
                .listen(0, "127.0.0.1")
                .toCompletionStage()
                .toCompletableFuture()
                .join()
                .actualPort();
        try (Socket client = new Socket(InetAddress.getLoopbackAddress(), port)) {
            client.getOutputStream().write("half".getBytes(UTF_8));

            assertThatThrownBy(() -> arrived.get(30, TimeUnit.SECONDS))
                    .hasMessageContaining("pause for at most 1 seconds");
        } finally {
            vertx.close();
        }
    }
}

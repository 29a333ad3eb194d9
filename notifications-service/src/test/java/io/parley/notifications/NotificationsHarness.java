package io.parley.notifications;

import static java.util.Comparator.comparing;

import io.parley.clients.api.AuthApi;
import io.parley.testing.Database;
import io.parley.testing.service.KafkaBroker;
import io.parley.testing.service.ServiceHarness;
import io.parley.testing.service.StandInServer;
import io.quarkus.test.common.QuarkusTestResource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

@QuarkusTestResource(value = NotificationsHarness.class, parallel = true)
@QuarkusTestResource(value = KafkaBroker.class, parallel = true)
public final class NotificationsHarness extends ServiceHarness {
    static final Database DATABASE = new Database("streaming");

    private static final Path SHARED_MIGRATIONS = Path.of("../libs/persistence/src/main/resources/db/shared");
    private static final Path STREAMING_MIGRATIONS = Path.of("../streaming-service/src/main/resources/db/migration");

    public NotificationsHarness() {
        super(DATABASE.service());
    }

    @Override
    protected void addAnswers(StandInServer server) {
        server.answer(
                AuthApi.DELEGATE,
                asked -> new AuthApi.InternalToken(
                        "unchecked", 0, null, asked.clientId(), asked.userId(), asked.scopes()));
        PostsStandIn.addAnswers(server);
    }

    /** Runs the migrations of {@code streaming}, which make this service's tables. */
    @Override
    protected void prepareDatabase() {
        migrate(SHARED_MIGRATIONS, "V");
        migrate(STREAMING_MIGRATIONS, "V");
        migrate(SHARED_MIGRATIONS, "R");
    }

    private static void migrate(Path folder, String prefix) {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path script : files.filter(
                            file -> file.getFileName().toString().startsWith(prefix))
                    .sorted(comparing(NotificationsHarness::versionOf).thenComparing(Path::getFileName))
                    .toList()) {
                DATABASE.execute(Files.readString(script));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** By name alone, V10 would come before V2. */
    private static int versionOf(Path script) {
        return Integer.parseInt(script.getFileName().toString().replaceFirst("^[VR](\\d*).*", "0$1"));
    }
}

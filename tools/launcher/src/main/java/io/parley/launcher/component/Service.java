package io.parley.launcher.component;

import io.parley.launcher.http.Http;
import io.parley.launcher.process.ClassArchive;
import io.parley.launcher.process.Command;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.io.FileUtils;

/** A replica, counted from 1, of one of Parley's own Quarkus applications, built by the Maven module of that name. */
public record Service(String application, String module, Optional<String> database, int replica) implements Component {
    private static final int HEAP_MEGABYTES = 512;

    /** For those on every message's way. A full collection stops every stream, so theirs must be rare. */
    private static final Map<String, Integer> FIRST_HEAP_MEGABYTES =
            Map.of("gateway", 256, "channels", 192, "messages", 192, "streaming", 384);

    static Service stateless(String name, String module) {
        return new Service(name, module, Optional.empty(), 1);
    }

    static Service withDatabase(String name, String module) {
        return new Service(name, module, Optional.of(name), 1);
    }

    @Override
    public boolean hasDatabase() {
        return database.isPresent();
    }

    @Override
    public String name() {
        return replica == 1 ? application : application + "-" + replica;
    }

    List<Service> replicas(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> new Service(application, module, database, number))
                .toList();
    }

    String managementPortName() {
        return name() + ".management";
    }

    @Override
    public List<String> portNames() {
        return List.of(name(), managementPortName());
    }

    /** Quarkus opens its jars lazily, so a service that ran from {@code target} would break at the next build. */
    @Override
    public void install(Context context) throws IOException {
        List<Path> parts = context.source().application(module);
        FileUtils.deleteDirectory(home(context).toFile());
        for (Path part : parts) {
            FileUtils.copyDirectory(part.toFile(), home(context).toFile());
        }
    }

    @Override
    public Command prepare(Context context) throws IOException {
        ClassArchive classes = context.data().classArchive(application);
        int firstHeap = FIRST_HEAP_MEGABYTES.getOrDefault(application, Command.SMALL_HEAP_MEGABYTES);
        return Command.java(home(context), firstHeap, HEAP_MEGABYTES)
                .with(replica == 1 ? classes.useOrWrite(home(context)) : classes.use(home(context)))
                // The archive names the jar, so replicas can share it only under a relative path.
                .with("-jar", "quarkus-run.jar")
                .env(new ServiceEnvironment(context.settings(), context.secrets()).of(this, System.getenv()))
                .env("PARLEY_STORAGE_FOLDER", context.data().files().toString());
    }

    @Override
    public boolean isReady(Context context) throws InterruptedException {
        return Http.answersOk(context.settings().url(managementPortName()) + "/q/health/ready");
    }

    private Path home(Context context) {
        return context.data().programs().resolve(name());
    }
}

package io.parley.launcher.component;

import io.parley.launcher.http.Http;
import io.parley.launcher.process.Command;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.FileUtils;

/** One of Parley's own Quarkus applications, built by the Maven module of that name. */
public record Service(String name, String module, boolean hasDatabase) implements Component {
    private static final int HEAP_MEGABYTES = 512;

    static Service stateless(String name, String module) {
        return new Service(name, module, false);
    }

    static Service withDatabase(String name, String module) {
        return new Service(name, module, true);
    }

    String managementPortName() {
        return name + ".management";
    }

    @Override
    public List<String> portNames() {
        return List.of(name, managementPortName());
    }

    /** Quarkus opens its jars lazily, so a service that ran from {@code target} would break at the next build. */
    @Override
    public void install(Context context) throws IOException {
        Path built = context.source().application(module);
        FileUtils.deleteDirectory(home(context).toFile());
        FileUtils.copyDirectory(built.toFile(), home(context).toFile());
    }

    @Override
    public Command prepare(Context context) {
        return Command.java(home(context), HEAP_MEGABYTES)
                .with("-jar", home(context).resolve("quarkus-run.jar").toString())
                .env(new ServiceEnvironment(context.settings(), context.secrets()).of(this, System.getenv()));
    }

    @Override
    public boolean isReady(Context context) throws InterruptedException {
        return Http.answersOk(context.settings().url(managementPortName()) + "/q/health/ready");
    }

    private Path home(Context context) {
        return context.data().programs().resolve(name);
    }
}

package io.parley.launcher.cli;

import io.parley.launcher.LauncherException;
import io.parley.launcher.component.Components;
import io.parley.launcher.files.Secrets;
import io.parley.launcher.stack.Stack;
import io.parley.launcher.stack.UpOptions;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "up", description = "Start PostgreSQL, Kafka, Keycloak and every service.")
final class UpCommand extends StackCommand {
    private static final int MAX_PORT = 65_535;
    private static final String NEXT_STEPS = """

            Parley is up at {url}

              Chat there, as alice or bob, with the password {password}

              Watch a conversation   ./parley demo{data}
              Call the API           curl -H "Authorization: Bearer $(./parley token alice{data})" {url}/users/me
              Browse the API         {url}/docs
              Stop                   {stop}
            """;

    @Option(names = "--detach", description = "Return once all is ready, and leave it running.")
    boolean detach;

    @Option(names = "--port", paramLabel = "PORT", description = "The gateway's port (default: 8080).")
    @Nullable
    Integer port;

    @Option(names = "--no-rate-limits", description = "Turn the gateway's rate limits off.")
    boolean noRateLimits;

    @Option(
            names = "--replicas",
            paramLabel = "N",
            description = "How many of each service to run behind the gateway (default: 1).")
    @Nullable
    Integer replicas;

    @Option(
            names = "--only",
            paramLabel = "PART",
            description = "`messaging` leaves out posts, files and the other dialects.")
    @Nullable
    String only;

    @Override
    void run(Stack stack) throws IOException, InterruptedException {
        if (port != null && (port < 1 || port > MAX_PORT)) {
            throw new LauncherException("--port must be from 1 to " + MAX_PORT + ".");
        }
        if (replicas != null && (replicas < 1 || replicas > Components.MAX_REPLICAS)) {
            throw new LauncherException("--replicas must be from 1 to " + Components.MAX_REPLICAS + ".");
        }
        if (only != null && !only.equals("messaging")) {
            throw new LauncherException("--only takes just `messaging`.");
        }
        if (!data().exists()) {
            out.println("The first start unpacks and sets up the servers, which takes a minute or two.");
        }
        boolean started = stack.up(new UpOptions(port, !noRateLimits, replicas, only != null));
        String url = stack.context().settings().url(Components.GATEWAY.name());
        if (!started) {
            out.println("Parley is already running at " + url);
            return;
        }
        out.print(source.reword(NEXT_STEPS.replace("{stop}", detach ? "./parley down{data}" : "Ctrl-C"))
                .replace("{url}", url)
                .replace("{password}", stack.context().secrets().get(Secrets.Name.LOCAL_USER_PASSWORD))
                .replace("{data}", dataArgument()));
        if (!detach) {
            stack.supervise();
        }
    }
}

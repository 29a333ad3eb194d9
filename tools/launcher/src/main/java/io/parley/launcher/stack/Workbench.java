package io.parley.launcher.stack;

import io.parley.launcher.LauncherException;
import io.parley.launcher.Poll;
import io.parley.launcher.component.Component;
import io.parley.launcher.component.Components;
import io.parley.launcher.component.Context;
import io.parley.launcher.files.DataFolder;
import io.parley.launcher.files.Installation;
import io.parley.launcher.files.Log;
import io.parley.launcher.files.Secrets;
import io.parley.launcher.files.Settings;
import io.parley.launcher.process.ProcessTable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/**
 * Runs servers on a draft of a stack's data, unprovisioned and on ports that no service knows.
 *
 * @param home the stack's own folder, which lends its programs and takes the logs
 */
public record Workbench(Installation source, DataFolder draft, DataFolder home) {
    private static final Duration READY_TIMEOUT = Duration.ofMinutes(30);

    public Context start(List<Component> servers) throws IOException, InterruptedException {
        Files.delete(draft.programs());
        Files.createSymbolicLink(draft.programs(), home.programs());
        List<String> portNames =
                servers.stream().flatMap(server -> server.portNames().stream()).toList();
        var settings = new Settings(Ports.assign(portNames, Map.of(), Map.of(), Ports::isFree), true, 1, false);
        var context = new Context(source, draft, settings, Secrets.read(draft.secrets()));
        for (Component server : servers) {
            server.install(context);
            table().markStarting(server.name(), server.prepare(context).spawn(home.log(server.name())));
        }
        for (Component server : servers) {
            await(server, context);
        }
        return context;
    }

    public void stop() throws IOException, InterruptedException {
        Thread.interrupted(); // This also runs after Ctrl-C, and has to wait.
        new Shutdown(draft, table(), new PrintStream(OutputStream.nullOutputStream())).stop(Components.ALL);
    }

    private void await(Component server, Context context) throws IOException, InterruptedException {
        boolean settled = Poll.until(READY_TIMEOUT, () -> hasDied(server) || server.isReady(context));
        if (!settled || hasDied(server)) {
            Log log = home.log(server.name());
            throw new LauncherException("%s did not start on the new data. %s".formatted(server.name(), log.excerpt()));
        }
    }

    private boolean hasDied(Component server) throws IOException {
        return table().state(server.name()) == ProcessTable.State.DIED;
    }

    private ProcessTable table() {
        return new ProcessTable(draft.run());
    }
}

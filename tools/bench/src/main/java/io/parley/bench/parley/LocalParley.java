package io.parley.bench.parley;

import io.parley.bench.drive.Driver;
import io.parley.bench.drive.FreePort;
import io.parley.launcher.LauncherException;
import io.parley.launcher.component.Component;
import io.parley.launcher.component.Components;
import io.parley.launcher.component.Context;
import io.parley.launcher.component.Databases;
import io.parley.launcher.component.KeycloakAdmin;
import io.parley.launcher.component.Service;
import io.parley.launcher.files.DataFolder;
import io.parley.launcher.files.Installation;
import io.parley.launcher.stack.Stack;
import io.parley.launcher.stack.UpOptions;
import io.parley.launcher.token.LocalTokens;
import io.parley.launcher.token.TokenArguments;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The stack that is measured: as {@code up --no-rate-limits} starts it. One that was running already is left running. */
public final class LocalParley {
    private final Stack stack;
    private final boolean wasRunning;

    public LocalParley(Installation source, DataFolder data) throws IOException {
        stack = new Stack(source, data, System.err);
        wasRunning = stack.status().stream().anyMatch(Stack.Status::up);
    }

    public void start() throws IOException, InterruptedException {
        if (!wasRunning) {
            stack.up(new UpOptions(FreePort.find(), false, 1, false));
        } else if (context().settings().rateLimits()) {
            throw new LauncherException("This stack has rate limits. Start it with --no-rate-limits.");
        }
    }

    public boolean wasRunning() {
        return wasRunning;
    }

    public ParleyChat chat(Driver driver, Users users) throws IOException {
        ParleyApi api = new ParleyApi(driver, context().settings().port(Components.GATEWAY.name()));
        return new ParleyChat(api, users, processes());
    }

    /** Those that every part and every run share, each with a new token. */
    public Users sharedUsers(int count) throws IOException, InterruptedException {
        return users("bench", count);
    }

    /** For a part that fills its users' inboxes, or needs them empty. */
    public Users newUsers(int count) throws IOException, InterruptedException {
        return users("b" + Long.toString(System.currentTimeMillis(), Character.MAX_RADIX) + "_", count);
    }

    /** One for each name, and a name may be repeated. */
    public List<String> newTokens(List<String> names) throws IOException, InterruptedException {
        return LocalTokens.issue(stack, TokenArguments.of(KeycloakAdmin.DEFAULT_APP, List.of(), names));
    }

    private Users users(String prefix, int count) throws IOException, InterruptedException {
        List<String> names =
                IntStream.range(0, count).mapToObj(user -> prefix + user).toList();
        return new Users(names, newTokens(names));
    }

    public Map<String, ProcessHandle> processes() throws IOException {
        Map<String, ProcessHandle> processes = new TreeMap<>();
        for (Stack.Status status : stack.status()) {
            Optional.ofNullable(status.pid())
                    .flatMap(ProcessHandle::of)
                    .ifPresent(process -> processes.put(status.name(), process));
        }
        return processes;
    }

    public Context context() throws IOException {
        return stack.context();
    }

    public Connection connect(String database) throws IOException, SQLException {
        return new Databases(context()).connect(database);
    }

    public void stopStreaming() throws IOException, InterruptedException {
        stack.stop(streaming());
    }

    /** Returns once every replica is ready. */
    public void startStreaming() throws IOException, InterruptedException {
        stack.start(streaming());
    }

    public void stop() throws IOException, InterruptedException {
        if (!wasRunning) {
            stack.stop(Components.ALL);
        }
    }

    private List<Component> streaming() throws IOException {
        return Components.of(context().settings().replicas()).stream()
                .filter(component -> component instanceof Service service
                        && service.application().equals("streaming"))
                .toList();
    }
}

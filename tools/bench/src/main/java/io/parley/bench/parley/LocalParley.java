package io.parley.bench.parley;

import io.parley.bench.drive.Driver;
import io.parley.bench.drive.FreePort;
import io.parley.launcher.LauncherException;
import io.parley.launcher.component.Component;
import io.parley.launcher.component.Components;
import io.parley.launcher.component.Context;
import io.parley.launcher.component.Databases;
import io.parley.launcher.component.KeycloakAdmin;
import io.parley.launcher.files.DataFolder;
import io.parley.launcher.files.Installation;
import io.parley.launcher.stack.Stack;
import io.parley.launcher.stack.Status;
import io.parley.launcher.stack.UpOptions;
import io.parley.launcher.token.LocalTokens;
import io.parley.launcher.token.TokenRequest;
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
        wasRunning = stack.status().stream().anyMatch(Status::up);
    }

    public void start() throws IOException, InterruptedException {
        if (!wasRunning) {
            stack.up(new UpOptions(FreePort.find(), false, 1, false));
        } else if (context().settings().rateLimits()) {
            throw new LauncherException("This stack has rate limits. Start it with --no-rate-limits.");
        }
    }

    public ParleyChat chat(Driver driver, int users) throws IOException, InterruptedException {
        Api api = new Api(driver, context().settings().port(Components.GATEWAY.name()));
        ParleyChat chat = new ParleyChat(api, newTokens(users), processes());
        driver.await(() -> FirstCalls.make(driver, chat));
        return chat;
    }

    /** One for each user, from the first on. */
    public List<String> newTokens(int users) throws IOException, InterruptedException {
        List<String> names =
                IntStream.range(0, users).mapToObj(ParleyChat::username).toList();
        return LocalTokens.issue(stack, TokenRequest.of(KeycloakAdmin.DEFAULT_APP, List.of(), names));
    }

    public Map<String, ProcessHandle> processes() throws IOException {
        Map<String, ProcessHandle> processes = new TreeMap<>();
        for (Status status : stack.status()) {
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

    /** So that idle processes take nothing from the other server's turn. */
    public void stopAllButPostgres() throws IOException, InterruptedException {
        stop(Components.ALL.stream()
                .filter(component -> !component.equals(Components.POSTGRES))
                .toList());
    }

    public void stop() throws IOException, InterruptedException {
        stop(Components.ALL);
    }

    private void stop(List<Component> components) throws IOException, InterruptedException {
        if (!wasRunning) {
            stack.stop(components);
        }
    }
}

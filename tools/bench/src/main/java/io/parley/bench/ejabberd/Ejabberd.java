package io.parley.bench.ejabberd;

import io.parley.bench.drive.Chat;
import io.parley.bench.drive.Driver;
import io.parley.bench.drive.FreePort;
import io.parley.bench.parley.LocalParley;
import io.parley.launcher.LauncherException;
import io.parley.launcher.Poll;
import io.parley.launcher.component.Components;
import io.parley.launcher.files.AtomicFiles;
import io.parley.launcher.files.Log;
import io.parley.launcher.http.Http;
import io.parley.launcher.process.Command;
import io.parley.launcher.process.ProcessId;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;

/** Debian's ejabberd as a process of our own, on loopback and with no Erlang distribution, archiving in Parley's PostgreSQL. */
public final class Ejabberd implements AutoCloseable {
    private static final Path SCHEMA = Path.of("/usr/share/ejabberd/sql/pg.sql");
    private static final Pattern LIBRARIES = Pattern.compile("ERL_LIBS='(.*)'");

    /** No shaper is defined. Nobody is told who joins, which would cost a thousand sockets half a million stanzas. */
    private static final String CONFIG = """
            hosts: [localhost]
            loglevel: warning
            acme: {auto: false}
            s2s_access: none
            auth_method: anonymous
            anonymous_protocol: sasl_anon
            sql_type: pgsql
            sql_server: 127.0.0.1
            sql_port: %d
            sql_database: ejabberd
            sql_username: ejabberd
            sql_password: "%s"
            listen:
              - {port: %d, ip: 127.0.0.1, backlog: 1024, module: ejabberd_http, request_handlers: {/ws: ejabberd_http_ws}}
            modules:
              mod_mam: {db_type: sql, default: never}
              mod_muc:
                max_users: 2000
                history_size: 0
                default_room_options: {mam: true, max_users: 2000, presence_broadcast: []}
            """;

    private final ProcessHandle process;
    private final int port;

    private Ejabberd(ProcessHandle process, int port) {
        this.process = process;
        this.port = port;
    }

    public static boolean isInstalled() {
        return Files.exists(SCHEMA);
    }

    public static Ejabberd start(LocalParley parley) throws IOException, InterruptedException, SQLException {
        Path folder = Files.createDirectories(parley.context().data().root().resolve("ejabberd"));
        Log log = parley.context().data().log("ejabberd");
        String password = UUID.randomUUID().toString();
        int port = FreePort.find();
        createDatabase(parley, password);
        AtomicFiles.write(
                folder.resolve("ejabberd.yml"),
                CONFIG.formatted(parley.context().settings().port(Components.POSTGRES.name()), password, port));
        ProcessId started = new Command(folder)
                .with("erl", "+K", "true", "+P", "250000", "-noinput", "-s", "ejabberd")
                .env("ERL_LIBS", libraries())
                .env("EJABBERD_CONFIG_PATH", "ejabberd.yml")
                .env("EJABBERD_LOG_PATH", "ejabberd.log")
                .spawn(log);
        Ejabberd server = new Ejabberd(ProcessHandle.of(started.pid()).orElseThrow(), port);
        Poll.until(Duration.ofMinutes(1), () -> !started.isAlive() || server.answers());
        if (!server.answers()) {
            server.close();
            throw new LauncherException("ejabberd did not start. " + log.excerpt());
        }
        return server;
    }

    public ProcessHandle process() {
        return process;
    }

    public Chat chat(Driver driver, ProcessHandle postgres) {
        return new XmppChat(driver, port, Map.of("ejabberd", process, "postgres", postgres));
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }

    private boolean answers() throws InterruptedException {
        return Http.answersOk("http://127.0.0.1:" + port + "/ws");
    }

    private static void createDatabase(LocalParley parley, String password) throws IOException, SQLException {
        try (Connection server = parley.connect("postgres");
                Statement sql = server.createStatement()) {
            sql.execute("drop database if exists ejabberd with (force)");
            sql.execute("drop role if exists ejabberd");
            sql.execute("create role ejabberd login password '" + password + "'");
            sql.execute("create database ejabberd owner ejabberd");
        }
        try (Connection database = parley.connect("ejabberd");
                Statement sql = database.createStatement()) {
            sql.execute("set role ejabberd; " + Files.readString(SCHEMA));
        }
    }

    /** The folder differs by architecture, and ejabberd's own script knows it. */
    private static String libraries() throws IOException {
        return LIBRARIES
                .matcher(Files.readString(Path.of("/usr/sbin/ejabberdctl")))
                .results()
                .findFirst()
                .orElseThrow(() -> new LauncherException("This ejabberd is not Debian's."))
                .group(1);
    }
}

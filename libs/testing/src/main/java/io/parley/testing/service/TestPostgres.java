package io.parley.testing.service;

import io.parley.testing.Eventually;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;

/** A throwaway PostgreSQL, from the binaries that the launcher runs. */
final class TestPostgres {
    static final String USER = "postgres";

    /** The launcher's, since search folds case by it. */
    private static final String LOCALE = System.getProperty("os.name").startsWith("Mac") ? "en_US.UTF-8" : "C.UTF-8";

    private final EmbeddedPostgres server;

    private TestPostgres(EmbeddedPostgres server) {
        this.server = server;
    }

    static TestPostgres start(String database) {
        try {
            TestPostgres postgres = new TestPostgres(EmbeddedPostgres.builder()
                    .setLocaleConfig("locale", LOCALE)
                    .setServerConfig("listen_addresses", Loopback.HOST)
                    .setServerConfig("unix_socket_directories", "")
                    .setServerConfig("shared_preload_libraries", "pg_stat_statements")
                    .setPGStartupWait(Eventually.TIMEOUT)
                    .start());
            try (Connection connection = postgres.connect("postgres");
                    Statement sql = connection.createStatement()) {
                sql.execute("create database " + database);
            }
            return postgres;
        } catch (IOException | SQLException e) {
            throw new IllegalStateException("Cannot start PostgreSQL", e);
        }
    }

    String url(String database) {
        return "postgresql://" + Loopback.address(server.getPort()) + "/" + database;
    }

    /** Not by {@code DriverManager}, which hides a driver from another of Quarkus's class loaders. */
    Connection connect(String database) throws SQLException {
        return server.getDatabase(USER, database).getConnection();
    }

    void stop() {
        try {
            server.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

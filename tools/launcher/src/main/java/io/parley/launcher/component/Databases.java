package io.parley.launcher.component;

import io.parley.launcher.LauncherException;
import io.parley.launcher.files.Settings;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.postgresql.PGConnection;

/** Administers PostgreSQL. Each database belongs to the role of the same name, and admits no other. */
public record Databases(Context context) {
    static final String SUPERUSER = "postgres";
    private static final String WRONG_PASSWORD = "28P01";

    static String url(Settings settings, String database) {
        return "postgresql://" + settings.address(Components.POSTGRES.name()) + "/" + database;
    }

    boolean acceptsConnections() {
        try {
            connect().close();
            return true;
        } catch (SQLException e) {
            if (WRONG_PASSWORD.equals(e.getSQLState())) {
                throw new LauncherException("postgres was set up with another password than the one in "
                        + context.data().secrets());
            }
            return false;
        }
    }

    void createMissing(List<String> names) {
        try (Connection connection = connect()) {
            execute(connection, "REVOKE ALL ON DATABASE postgres, template1 FROM PUBLIC");
            for (String name : names) {
                createIfMissing(connection, name);
            }
        } catch (SQLException e) {
            throw failure("create the databases", e);
        }
    }

    void recreate(String name) {
        try (Connection connection = connect()) {
            execute(connection, "DROP DATABASE IF EXISTS \"%s\" WITH (FORCE)".formatted(name));
            createIfMissing(connection, name);
        } catch (SQLException e) {
            throw failure("empty the database " + name, e);
        }
    }

    /** The mark is the database's comment: unlike a file, it cannot be parted from the data that it describes. */
    void markSetUp(String name) {
        try (Connection connection = connect()) {
            execute(connection, "COMMENT ON DATABASE \"%s\" IS 'Set up by the launcher'".formatted(name));
        } catch (SQLException e) {
            throw failure("mark the database " + name, e);
        }
    }

    boolean isSetUp(String name) {
        try (Connection connection = connect()) {
            return finds(
                    connection,
                    "SELECT FROM pg_database WHERE datname = ? AND shobj_description(oid, 'pg_database') IS NOT NULL",
                    name);
        } catch (SQLException e) {
            throw failure("look up the database " + name, e);
        }
    }

    private void createIfMissing(Connection connection, String name) throws SQLException {
        if (!finds(connection, "SELECT FROM pg_roles WHERE rolname = ?", name)) {
            execute(connection, "CREATE ROLE \"%s\" LOGIN".formatted(name));
        }
        // The driver sends only a hash, so no log can show the password.
        char[] password = context.secrets().databasePassword(name).toCharArray();
        connection.unwrap(PGConnection.class).alterUserPassword(name, password, "scram-sha-256");
        if (!exists(connection, name)) {
            execute(connection, "CREATE DATABASE \"%s\" OWNER \"%s\"".formatted(name, name));
        }
        execute(connection, "REVOKE ALL ON DATABASE \"%s\" FROM PUBLIC".formatted(name));
    }

    /** A stack from before a service was added has no database for it. */
    public List<String> existing(List<String> names) throws SQLException {
        var found = new ArrayList<String>();
        try (Connection connection = connect()) {
            for (String name : names) {
                if (exists(connection, name)) {
                    found.add(name);
                }
            }
        }
        return found;
    }

    private Connection connect() throws SQLException {
        return connect("postgres");
    }

    /** As the superuser. */
    public Connection connect(String database) throws SQLException {
        return DriverManager.getConnection(
                "jdbc:" + url(context.settings(), database),
                SUPERUSER,
                context.secrets().databasePassword(SUPERUSER));
    }

    private static boolean exists(Connection connection, String database) throws SQLException {
        return finds(connection, "SELECT FROM pg_database WHERE datname = ?", database);
    }

    private static boolean finds(Connection connection, String query, String name) throws SQLException {
        try (var statement = connection.prepareStatement(query)) {
            statement.setString(1, name);
            return statement.executeQuery().next();
        }
    }

    public static void execute(Connection connection, String sql) throws SQLException {
        try (var statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    private static LauncherException failure(String task, SQLException cause) {
        return new LauncherException("postgres could not %s: %s".formatted(task, cause.getMessage()), cause);
    }
}

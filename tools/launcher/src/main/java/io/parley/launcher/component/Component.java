package io.parley.launcher.component;

import io.parley.launcher.files.DataFolder;
import io.parley.launcher.process.Command;
import io.parley.launcher.process.ProcessId;
import io.parley.launcher.process.Signal;
import java.io.IOException;
import java.util.List;

/** One process of the stack. A start calls install, prepare, isReady and provision, in that order. */
public sealed interface Component permits Postgres, Kafka, Keycloak, Service {
    String name();

    /** The names of the ports it listens on. The main one is named after the component. */
    default List<String> portNames() {
        return List.of(name());
    }

    /** Whether it has a database and a role, both named after its first replica, and so has to wait for PostgreSQL. */
    default boolean hasDatabase() {
        return false;
    }

    /** Removes what a process that died has left in the way of the next one. */
    default void cleanUpAfter(ProcessId dead, DataFolder data) throws IOException {}

    /** Puts the program into the data folder. No other process need be running. */
    void install(Context context) throws IOException, InterruptedException;

    /** Readies its data, and returns the command that starts it. */
    Command prepare(Context context) throws IOException, InterruptedException;

    boolean isReady(Context context) throws InterruptedException;

    /** Creates what is missing inside the running process, such as databases or topics. */
    default void provision(Context context) throws IOException, InterruptedException {}

    default Signal stopSignal() {
        return Signal.TERM;
    }
}

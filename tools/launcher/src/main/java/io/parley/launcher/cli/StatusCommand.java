package io.parley.launcher.cli;

import io.parley.launcher.LauncherJson;
import io.parley.launcher.stack.Stack;
import java.io.IOException;
import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "status", description = "List the processes.")
final class StatusCommand extends StackCommand {
    @Option(names = "--json", description = "Print a list of {name, pid, port, up}.")
    boolean json;

    @Override
    void run(Stack stack) throws IOException {
        if (json) {
            out.println(LauncherJson.write(stack.status()));
            return;
        }
        printRow("NAME", "STATE", "PORT", "PID");
        for (Stack.Status status : stack.status()) {
            printRow(
                    status.name(),
                    state(status),
                    Objects.toString(status.port(), "-"),
                    Objects.toString(status.pid(), "-"));
        }
    }

    private static String state(Stack.Status status) {
        if (status.up()) {
            return "up";
        }
        return status.pid() == null ? "down" : "starting";
    }

    private void printRow(String name, String state, String port, String pid) {
        out.printf("%-12s %-9s %-6s %s%n", name, state, port, pid);
    }
}

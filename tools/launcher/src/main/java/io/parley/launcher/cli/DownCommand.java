package io.parley.launcher.cli;

import io.parley.launcher.component.Components;
import io.parley.launcher.stack.Stack;
import java.io.IOException;
import picocli.CommandLine.Command;

@Command(name = "down", description = "Stop every process. The data stays.")
final class DownCommand extends StackCommand {
    @Override
    void run(Stack stack) throws IOException, InterruptedException {
        out.println(stack.stop(Components.ALL) ? "Parley is down." : "Parley was not running.");
    }
}

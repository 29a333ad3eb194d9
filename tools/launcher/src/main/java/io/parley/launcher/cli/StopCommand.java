package io.parley.launcher.cli;

import io.parley.launcher.component.Components;
import io.parley.launcher.stack.Stack;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "stop", description = "Stop one process.")
final class StopCommand extends StackCommand {
    @Parameters(paramLabel = "NAME", description = "A name that `status` lists.")
    String name = "";

    @Override
    void run(Stack stack) throws IOException, InterruptedException {
        boolean wasRunning = stack.stop(List.of(Components.named(name)));
        out.println(name + (wasRunning ? " is down." : " was not running."));
    }
}

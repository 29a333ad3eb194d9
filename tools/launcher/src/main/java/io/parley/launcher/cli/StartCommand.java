package io.parley.launcher.cli;

import io.parley.launcher.component.Components;
import io.parley.launcher.stack.Stack;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "start", description = "Start one process, and wait until it is ready.")
final class StartCommand extends StackCommand {
    @Parameters(paramLabel = "NAME", description = "A name that `status` lists.")
    String name = "";

    @Override
    void run(Stack stack) throws IOException, InterruptedException {
        stack.start(Components.named(name));
    }
}

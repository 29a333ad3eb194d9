package io.parley.launcher.cli;

import io.parley.launcher.stack.Stack;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "stop", description = "Stop processes.")
final class StopCommand extends StackCommand {
    @Parameters(paramLabel = "NAME", arity = "1..*", description = "Names that `status` lists.")
    List<String> names = new ArrayList<>();

    @Override
    void run(Stack stack) throws IOException, InterruptedException {
        boolean wasRunning = stack.stop(stack.named(names));
        names.forEach(name -> out.println(name + (wasRunning ? " is down." : " was not running.")));
    }
}

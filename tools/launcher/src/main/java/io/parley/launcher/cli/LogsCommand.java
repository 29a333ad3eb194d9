package io.parley.launcher.cli;

import io.parley.launcher.LauncherException;
import io.parley.launcher.component.Component;
import io.parley.launcher.component.Components;
import io.parley.launcher.files.Log;
import io.parley.launcher.stack.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "logs", description = "Print one process's log, or the end of every log.")
final class LogsCommand extends StackCommand {
    @Parameters(paramLabel = "NAME", arity = "0..1", description = "A name that `status` lists.")
    @Nullable
    String name;

    @Override
    void run(Stack stack) throws IOException {
        List<Component> components = name == null ? Components.ALL : stack.named(List.of(name));
        List<Log> logs = components.stream()
                .map(component -> data().log(component.name()))
                .filter(Log::exists)
                .toList();
        if (logs.isEmpty()) {
            throw new LauncherException("There is no such log in %s yet.".formatted(data().root()));
        }
        for (Log log : logs) {
            if (name == null) {
                out.printf("==> %s <==%n%s%n", log.file(), log.tail());
            } else {
                Files.copy(log.file(), out);
            }
        }
    }
}

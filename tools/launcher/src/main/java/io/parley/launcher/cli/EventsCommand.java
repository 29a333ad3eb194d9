package io.parley.launcher.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.parley.launcher.LauncherException;
import io.parley.launcher.component.Broker;
import io.parley.launcher.component.Components;
import io.parley.launcher.events.EventWatcher;
import io.parley.launcher.events.TerminalText;
import io.parley.launcher.stack.Stack;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "events", description = "Print Kafka's events as they happen, one JSON object a line.")
final class EventsCommand extends StackCommand {
    @Parameters(paramLabel = "TOPIC", arity = "0..1", description = "Such as `messages` (default: every public topic).")
    @Nullable
    String topic;

    @Option(names = "--from-start", description = "Begin with the oldest event that is kept.")
    boolean fromStart;

    @Option(names = "--key", paramLabel = "KEY", description = "Only the events of this channel or user id.")
    @Nullable
    String key;

    @Option(names = "--count", paramLabel = "N", description = "End after this many events (default: at Ctrl-C).")
    long count = Long.MAX_VALUE;

    @Override
    void run(Stack stack) throws IOException {
        if (count < 1) {
            throw new LauncherException("--count must be 1 or more.");
        }
        var topics = EventWatcher.topicsNamed(topic);
        stack.requireUp(Components.KAFKA);
        try (var watch = new EventWatcher(new Broker(stack.context().settings()), topics, fromStart)) {
            System.err.println("Watching for events. Ctrl-C ends it.");
            // A failed write means that the reader has gone, as `head` does.
            for (long printed = 0; printed < count && !out.checkError(); printed++) {
                out.writeBytes((TerminalText.of(watch.next(key)) + "\n").getBytes(UTF_8));
            }
            out.flush();
        }
    }
}

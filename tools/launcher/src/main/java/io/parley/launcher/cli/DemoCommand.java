package io.parley.launcher.cli;

import io.parley.launcher.component.Components;
import io.parley.launcher.component.KeycloakAdmin;
import io.parley.launcher.demo.Demo;
import io.parley.launcher.stack.Stack;
import io.parley.launcher.token.LocalTokens;
import io.parley.launcher.token.TokenArguments;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;

@Command(name = "demo", description = "Watch two users hold a conversation through the public API.")
final class DemoCommand extends StackCommand {
    @Override
    void run(Stack stack) throws IOException, InterruptedException {
        stack.requireUp(Components.GATEWAY);
        List<String> tokens =
                LocalTokens.issue(stack, TokenArguments.of(KeycloakAdmin.DEFAULT_APP, List.of(), Demo.USERNAMES));
        new Demo(stack.context().settings().url(Components.GATEWAY.name()), tokens, out).run();
    }
}

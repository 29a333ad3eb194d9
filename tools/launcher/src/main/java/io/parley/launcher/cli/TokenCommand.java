package io.parley.launcher.cli;

import io.parley.launcher.LauncherException;
import io.parley.launcher.component.KeycloakAdmin;
import io.parley.launcher.stack.Stack;
import io.parley.launcher.token.LocalTokens;
import io.parley.launcher.token.TokenArguments;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "token", description = "Print an API token for each user, making any who is missing.")
final class TokenCommand extends StackCommand {
    @Parameters(paramLabel = "USER", description = "Usernames. With none, the token is the app's own.")
    List<String> usernames = new ArrayList<>();

    @Option(names = "--scope", split = ",", paramLabel = "SCOPE", description = "Scopes to grant (default: all).")
    List<String> scopes = new ArrayList<>();

    @Option(names = "--app", paramLabel = "CLIENT", description = "The app, made if missing (default: parley-cli).")
    @Nullable
    String app;

    @Override
    void run(Stack stack) throws IOException, InterruptedException {
        if (usernames.isEmpty() && app == null) {
            throw new LauncherException("Name a user, or an app with --app.");
        }
        var request = TokenArguments.of(Objects.requireNonNullElse(app, KeycloakAdmin.DEFAULT_APP), scopes, usernames);
        LocalTokens.issue(stack, request).forEach(out::println);
    }
}

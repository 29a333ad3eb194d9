package io.parley.launcher.cli;

import static io.parley.launcher.component.Components.CHANNELS;
import static io.parley.launcher.component.Components.MESSAGES;

import io.parley.api.request.InternalEndpoint;
import io.parley.launcher.Poll;
import io.parley.launcher.component.Context;
import io.parley.launcher.files.Secrets;
import io.parley.launcher.http.Http;
import io.parley.launcher.stack.Stack;
import java.io.IOException;
import java.net.http.HttpRequest;
import picocli.CommandLine.Command;

@Command(name = "rebuild", description = "Rebuild the copy of each channel's access that messages keeps.")
final class RebuildCommand extends StackCommand {
    @Override
    void run(Stack stack) throws IOException, InterruptedException {
        stack.requireUp(CHANNELS);
        stack.requireUp(MESSAGES);
        Context context = stack.context();
        String url = context.settings().url(CHANNELS.name()) + "/internal/rebuild";
        out.printf("Handing over %d channels...%n", pending(Http.post(url), context));
        while (pending(Http.get(url), context) > 0) {
            Poll.pause();
        }
        out.println("The copy is whole.");
    }

    private static int pending(HttpRequest.Builder call, Context context) throws InterruptedException {
        return Http.send(call.header(
                        InternalEndpoint.SERVICE_KEY_HEADER, context.secrets().get(Secrets.Name.SERVICE_KEY)))
                .orThrow()
                .path("pending")
                .asInt();
    }
}

package io.parley.messages.config;

import static java.util.stream.Collectors.toMap;

import io.parley.markup.TemplateVariable;
import io.parley.runtime.Limits;
import io.parley.views.envelope.Envelope;
import io.smallrye.common.annotation.NonBlocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Path("/config")
public class ConfigResource {
    public record Configuration(Text text, Sizes user, Sizes file, Sizes post, Sizes message, Sizes channel) {}

    public record Text(Map<String, Integer> uriTemplateLength) {}

    public record Sizes(int annotationMaxBytes, @Nullable Integer textMaxLength) {}

    private final Configuration configuration;

    ConfigResource(Limits limits) {
        int bytes = limits.annotationBytes();
        configuration = new Configuration(
                new Text(Arrays.stream(TemplateVariable.values())
                        .collect(toMap(TemplateVariable::key, TemplateVariable::reservedLength))),
                new Sizes(bytes, limits.descriptionLength()),
                new Sizes(bytes, null),
                new Sizes(bytes, limits.postLength()),
                new Sizes(bytes, limits.messageLength()),
                new Sizes(bytes, null));
    }

    @GET
    @NonBlocking
    public Envelope<Configuration> get() {
        return Envelope.ok(configuration);
    }
}

package io.parley.annotations;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A channel has no name but the title in its metadata. */
public final class ChannelTitle {
    public static final String TYPE = "net.app.core.channel.metadata";

    private ChannelTitle() {}

    public static Annotation annotation(String title, String description) {
        return new Annotation(
                TYPE, JsonNodeFactory.instance.objectNode().put("title", title).put("description", description));
    }

    public static Optional<String> in(@Nullable List<Annotation> annotations) {
        return Annotations.valueOf(TYPE, annotations)
                .map(value -> value.path("title").textValue());
    }
}

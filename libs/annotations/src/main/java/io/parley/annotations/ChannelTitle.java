package io.parley.annotations;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A channel has no name but the title in its metadata. */
public final class ChannelTitle {

    public static final String TYPE = "net.app.core.channel.metadata";

    private ChannelTitle() {}

    public static Optional<String> in(@Nullable List<Annotation> annotations) {
        return Stream.ofNullable(annotations)
                .flatMap(List::stream)
                .filter(annotation -> annotation.type().equals(TYPE))
                .findFirst()
                .map(Annotation::value)
                .map(value -> value.path("title").textValue());
    }
}

package io.parley.content;

import io.parley.annotations.Annotation;
import io.parley.api.json.Json;
import io.parley.text.Entities;
import io.vertx.mutiny.sqlclient.Row;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Content as it is stored, in four columns that are null when there is nothing to keep. */
public record Rendered(@Nullable String text, @Nullable String html, Entities entities, List<Annotation> annotations) {
    public static Rendered in(Row row) {
        String entities = row.getString("entities");
        String annotations = row.getString("annotations");
        return new Rendered(
                row.getString("text"),
                row.getString("html"),
                entities == null ? Entities.NONE : Json.read(entities, Entities.class),
                annotations == null ? List.of() : Json.readList(annotations, Annotation[].class));
    }

    public static @Nullable String column(Entities entities) {
        return entities.equals(Entities.NONE) ? null : Json.text(entities);
    }

    public static @Nullable String column(List<Annotation> annotations) {
        return annotations.isEmpty() ? null : Json.text(annotations);
    }
}

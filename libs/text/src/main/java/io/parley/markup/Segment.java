package io.parley.markup;

import io.parley.text.Usernames;
import java.util.List;
import java.util.Locale;

/** One stretch of a draft. Pieces hold no offsets, so filling in a template cannot leave one stale. */
sealed interface Segment {
    /** What the author wrote, which is what counts against the length limit. */
    String text();

    record Plain(String text) implements Segment {}

    /**
     * An {@code @name}, which is a mention if there proves to be such a user. In {@code @sam.rivera} that may be
     * {@code sam.rivera} or else {@code sam}.
     *
     * @param readings each with its {@code @}, the longest first. The others are beginnings of it
     */
    record Name(List<String> readings) implements Segment {
        @Override
        public String text() {
            return readings.get(0);
        }

        static String keyOf(String reading) {
            return Usernames.fold(reading.substring(1));
        }
    }

    record Tag(String text) implements Segment {
        String name() {
            return text.substring(1).toLowerCase(Locale.ROOT);
        }
    }

    /** A link. Its {@code guard} is empty when the text already shows where it leads. */
    record Anchor(String text, String url, String guard, boolean isTemplate) implements Segment {
        Anchor expand(TemplateVariable variable, long id) {
            if (!isTemplate) {
                return this;
            }
            String placeholder = variable.placeholder();
            String value = Long.toString(id);
            return new Anchor(text.replace(placeholder, value), url.replace(placeholder, value), guard, false);
        }
    }
}

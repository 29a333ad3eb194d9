package io.parley.markup;

import io.parley.text.Usernames;
import java.util.Locale;

/** One stretch of a draft. Pieces hold no offsets, so filling in a template cannot leave one stale. */
sealed interface Segment {
    /** What the author wrote, which is what counts against the length limit. */
    String text();

    record Plain(String text) implements Segment {}

    /** An {@code @name}, which is a mention if there proves to be such a user. */
    record Name(String text) implements Segment {
        String username() {
            return Usernames.fold(text.substring(1));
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

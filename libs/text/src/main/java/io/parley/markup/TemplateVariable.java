package io.parley.markup;

import java.util.Locale;

/** What a link may leave for the server to fill in, because it is unknown until the text is stored. */
public enum TemplateVariable {
    POST_ID,
    MESSAGE_ID;

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** How much of the length limit one use takes, whatever the id turns out to be. */
    public int reservedLength() {
        return placeholder().length();
    }

    String placeholder() {
        return "{" + key() + "}";
    }
}

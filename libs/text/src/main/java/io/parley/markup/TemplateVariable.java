package io.parley.markup;

/** What a link may leave for the server to fill in, because it is unknown until the text is stored. */
public enum TemplateVariable {
    POST_ID("post_id"),
    MESSAGE_ID("message_id");

    private final String key;

    TemplateVariable(String key) {
        this.key = key;
    }

    public String key() {
        return key;
    }

    /** How much of the length limit one use takes, whatever the id turns out to be. */
    public int reservedLength() {
        return placeholder().length();
    }

    String placeholder() {
        return "{" + key + "}";
    }
}

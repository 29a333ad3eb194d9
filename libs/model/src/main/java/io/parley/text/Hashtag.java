package io.parley.text;

/** A {@code #tag}. The name is in lower case and has no {@code #}; the range includes it. */
public record Hashtag(String name, int pos, int len) {}

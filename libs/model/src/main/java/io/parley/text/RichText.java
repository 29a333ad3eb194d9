package io.parley.text;

/** A text as it is stored and shown: plain, as HTML that is safe to embed, and with its entities. */
public record RichText(String text, String html, Entities entities) {}

package io.parley.markup;

/**
 * How much one text may hold.
 *
 * @param length in code points, not counting Markdown's link syntax or phishing guards
 * @param links how many links its author may place
 */
public record TextLimits(int length, int links) {}

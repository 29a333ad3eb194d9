package io.parley.text;

import org.jspecify.annotations.Nullable;

/**
 * Anchor text and where it leads.
 *
 * @param amendedLen the length of the anchor text with its phishing guard, or null when it has none
 */
public record Link(
        String text, String url, int pos, int len, @Nullable Integer amendedLen) {}

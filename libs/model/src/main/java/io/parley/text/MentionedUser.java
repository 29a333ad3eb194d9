package io.parley.text;

/** The user that a name in a text stands for. The text may have their login, but a mention shows only the username. */
public record MentionedUser(long id, String username) {}

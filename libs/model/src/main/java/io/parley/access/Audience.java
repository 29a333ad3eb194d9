package io.parley.access;

/** Whom an ACL admits. */
public enum Audience {
    LISTED,
    ANY_USER,
    PUBLIC
}

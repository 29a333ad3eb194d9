package io.parley.access;

/** What someone may do in a channel. Each role includes those before it. */
public enum Role {
    NONE,
    READER,
    WRITER,
    EDITOR,
    OWNER;

    public boolean includes(Role other) {
        return compareTo(other) >= 0;
    }
}

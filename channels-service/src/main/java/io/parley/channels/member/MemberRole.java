package io.parley.channels.member;

import io.parley.access.Role;

/** A role that can be given by name. */
public enum MemberRole {
    READER,
    WRITER,
    EDITOR;

    public Role role() {
        return Role.valueOf(name());
    }
}

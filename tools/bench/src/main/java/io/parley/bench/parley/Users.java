package io.parley.bench.parley;

import java.util.List;

/** Users, numbered from 0, with a token each. */
public record Users(List<String> names, List<String> tokens) {
    /** As an ACL or a private message names a user. */
    public String handle(int user) {
        return "@" + names.get(user);
    }
}

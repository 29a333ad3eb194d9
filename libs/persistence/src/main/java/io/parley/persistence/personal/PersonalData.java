package io.parley.persistence.personal;

import io.parley.persistence.WriteLock;
import java.util.List;

/** What a service holds of a user. Every service with a database has one such bean, and does not build without it. */
public interface PersonalData {
    /** Run in this order, each until it leaves nothing. */
    List<Purge> purges();

    /** The lock that the user's own writes take. */
    WriteLock lockOf(long userId);
}

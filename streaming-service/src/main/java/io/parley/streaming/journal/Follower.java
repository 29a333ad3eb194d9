package io.parley.streaming.journal;

import io.parley.streaming.Loop;

/** What is told, on the {@link Loop}, of each thing that arrives from Kafka. */
public interface Follower {
    /** The entry has just become the newest in the journal. */
    void announce(Entry entry);

    /** Entries were lost before they could be announced. */
    void skipped();

    void onTyping(byte[] notice);
}

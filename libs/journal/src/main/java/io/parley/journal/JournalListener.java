package io.parley.journal;

/** Is told of each new entry, on the {@link JournalEventLoop}. A service that reads the journal has one such bean. */
public interface JournalListener {
    /** The entry has just become the newest in the journal. */
    void onEntry(Entry entry);

    /** Entries were lost before they could be passed to {@link #onEntry}. */
    void onEntriesLost();
}

package io.parley.journal;

/** Typing notices are read beside the journal, by a service that has this bean. It is called on the {@link JournalEventLoop}. */
public interface TypingListener {
    /** Throws an {@link IllegalArgumentException} if it is not a notice. */
    void onTyping(byte[] notice);
}

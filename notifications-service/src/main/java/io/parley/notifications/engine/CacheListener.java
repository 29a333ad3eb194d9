package io.parley.notifications.engine;

import io.parley.journal.Entry;
import io.parley.journal.JournalListener;
import io.parley.journal.cache.CacheUpdater;
import jakarta.inject.Singleton;

/** Only keeps the caches current. Rules and queues read the journal at their own pace. */
@Singleton
final class CacheListener implements JournalListener {
    private final CacheUpdater caches;

    CacheListener(CacheUpdater caches) {
        this.caches = caches;
    }

    @Override
    public void onEntry(Entry entry) {
        caches.update(entry);
    }

    @Override
    public void onEntriesLost() {
        caches.invalidateAll();
    }
}

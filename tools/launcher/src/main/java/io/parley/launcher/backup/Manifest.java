package io.parley.launcher.backup;

import java.time.Duration;
import java.time.Instant;
import java.util.List;

/**
 * What a backup says about itself.
 *
 * @param takenAtMillis the one moment that all of its data is from
 */
record Manifest(int format, long takenAtMillis, List<OffsetRange> spans, List<Bookmark> bookmarks) {
    static final String FILE = "manifest.json";
    static final int FORMAT = 1;

    Instant takenAt() {
        return Instant.ofEpochMilli(takenAtMillis);
    }

    Duration age() {
        return Duration.between(takenAt(), Instant.now());
    }
}

package io.parley.launcher.backup;

import static java.util.stream.Collectors.toMap;

import com.google.common.collect.Maps;
import io.parley.launcher.LauncherException;
import io.parley.launcher.LauncherJson;
import io.parley.launcher.component.Broker;
import io.parley.launcher.component.Components;
import io.parley.launcher.component.Context;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.kafka.common.TopicPartition;

/**
 * Fills a new, running Kafka from an unpacked backup. Each record returns to its old offset, so every consumer goes on
 * where it was. The journal starts empty and past any offset that a stream may know, so every old cursor is too old.
 */
record KafkaRefill(Context draft, Manifest manifest, IdGap gap) {
    void run() throws IOException, InterruptedException {
        var broker = new Broker(draft.settings());
        Map<TopicPartition, Long> starts = manifest.spans().stream()
                .collect(toMap(
                        OffsetRange::place, span -> span.feedsStreams() ? span.end() + gap.size() : span.first()));
        Components.KAFKA.provisionFrom(starts, draft);
        requireStarts(starts, broker);
        publish(broker);
        Bookmark.commitAll(
                manifest.bookmarks().stream()
                        .filter(bookmark -> starts.containsKey(bookmark.place()))
                        .toList(),
                broker);
    }

    private static void requireStarts(Map<TopicPartition, Long> starts, Broker broker) {
        try (var reader = broker.reader()) {
            var difference = Maps.difference(starts, reader.endOffsets(starts.keySet()));
            if (!difference.areEqual()) {
                throw new LauncherException("kafka did not take the offsets of the backup: " + difference);
            }
        }
    }

    private void publish(Broker broker) throws IOException {
        Duration shelved = manifest.age();
        var firstFailure = new AtomicReference<Exception>();
        try (var writer = broker.writer();
                var lines = Files.newBufferedReader(draft.data().root().resolve(SavedRecord.FILE))) {
            for (String line = lines.readLine(); line != null && firstFailure.get() == null; line = lines.readLine()) {
                var unused = writer.send(
                        LauncherJson.read(line, SavedRecord.class).revivedAfter(shelved),
                        (written, failure) -> firstFailure.compareAndSet(null, failure));
            }
        }
        Exception failure = firstFailure.get();
        if (failure != null) {
            throw new LauncherException("kafka refused an event of the backup: " + failure.getMessage(), failure);
        }
    }
}

package io.parley.acceptance.faults.check;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import io.parley.acceptance.faults.history.History;
import io.parley.acceptance.faults.history.Item;
import io.parley.acceptance.faults.history.Op.AclChanged;
import io.parley.acceptance.faults.history.Op.Counted;
import io.parley.acceptance.faults.history.Op.Deleted;
import io.parley.acceptance.faults.history.Op.Marked;
import io.parley.acceptance.faults.history.Op.Published;
import io.parley.acceptance.faults.history.Op.Published.Kind;
import io.parley.acceptance.faults.history.Op.Sent;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.stream.LongStream;

/** What was acknowledged is there at the end and in Kafka, and nothing else is. */
final class StoredMeansStored {
    private StoredMeansStored() {}

    static void violations(History history, Findings findings) {
        checkMessages(history, findings);
        history.finalMessages().forEach((channel, messages) -> checkEvents(history, channel, messages, findings));
        history.all(Counted.class).forEach(state -> checkMarker(history, state, findings));
    }

    private static void checkMessages(History history, Findings findings) {
        Map<String, NavigableMap<Long, Item>> stored = history.finalMessages();
        Set<Long> deleted = history.all(Deleted.class).map(Deleted::id).collect(toSet());
        history.acknowledgedSends().forEach(sent -> {
            Item due = new Item(sent.id(), deleted.contains(sent.id()) ? null : sent.text());
            findings.require(due.equals(stored.get(sent.channel()).get(sent.id())), "Lost, or not deleted", sent);
        });
        Map<String, String> channelOfText = history.all(Sent.class).collect(toMap(Sent::text, Sent::channel));
        stored.forEach((channel, messages) -> messages.values()
                .forEach(item -> findings.require(
                        item.isTombstone()
                                ? deleted.contains(item.id())
                                : channel.equals(channelOfText.get(item.text())),
                        "Nobody wrote it",
                        item)));
    }

    private static void checkEvents(History history, String channel, Map<Long, Item> messages, Findings findings) {
        Set<Long> created = Set.copyOf(history.publishedNumbers(Kind.MESSAGE_CREATED, channel));
        Set<Long> deleted = Set.copyOf(history.publishedNumbers(Kind.MESSAGE_DELETED, channel));
        for (Item item : messages.values()) {
            findings.require(created.contains(item.id()), "Its event never reached Kafka", item);
            findings.require(deleted.contains(item.id()) == item.isTombstone(), "Kafka differs on its deletion", item);
        }
        long changes = history.all(AclChanged.class)
                .filter(change -> change.channel().equals(channel) && change.makesVersion())
                .count();
        findings.requireSame(
                LongStream.rangeClosed(1, 1 + changes).boxed().toList(),
                history.publishedNumbers(Kind.CHANNEL_CHANGED, channel),
                "Kafka lacks a version",
                "channel " + channel);
    }

    private static void checkMarker(History history, Counted state, Findings findings) {
        Set<Long> published = history.published(Kind.MARKER_MOVED, state.channel()).stream()
                .filter(event -> event.user().equals(state.user()))
                .map(Published::number)
                .collect(toSet());
        history.all(Marked.class)
                .filter(move ->
                        move.user().equals(state.user()) && move.channel().equals(state.channel()))
                .forEach(move -> {
                    findings.require(state.lastReadId() >= move.id(), "A move was lost", move);
                    findings.require(published.contains(move.id()), "A move never reached Kafka", move);
                });
    }
}

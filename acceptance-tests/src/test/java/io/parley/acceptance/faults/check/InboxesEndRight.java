package io.parley.acceptance.faults.check;

import io.parley.acceptance.faults.history.History;
import io.parley.acceptance.faults.history.InboxRow;
import io.parley.acceptance.faults.history.Op;
import io.parley.acceptance.faults.history.Op.InboxFetched;
import io.parley.acceptance.faults.history.Op.InboxFramed;
import io.parley.acceptance.faults.history.Op.InboxPaged;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** A streamed inbox, which is its page with the last frame about each channel, equals a fresh fetch. */
final class InboxesEndRight {
    private InboxesEndRight() {}

    static void violations(History history, Findings findings) {
        history.all(InboxFetched.class).forEach(fresh -> {
            Map<String, InboxRow> held = heldBy(fresh.user(), history);
            Stream.concat(fresh.rows().keySet().stream(), held.keySet().stream())
                    .distinct()
                    .forEach(channel -> findings.require(
                            Objects.equals(held.get(channel), fresh.rows().get(channel)),
                            "A stale inbox",
                            "%s holds channel %s as %s where %s is due"
                                    .formatted(
                                            fresh.user(),
                                            channel,
                                            held.get(channel),
                                            fresh.rows().get(channel))));
        });
    }

    private static Map<String, InboxRow> heldBy(String user, History history) {
        Map<String, InboxRow> held = new HashMap<>();
        for (Op op : history.ops()) {
            if (op instanceof InboxPaged page && page.user().equals(user)) {
                held.clear();
                held.putAll(page.rows());
            } else if (op instanceof InboxFramed frame && frame.user().equals(user)) {
                held.compute(frame.channel(), (channel, before) -> frame.row().orElse(null));
            }
        }
        return held;
    }
}

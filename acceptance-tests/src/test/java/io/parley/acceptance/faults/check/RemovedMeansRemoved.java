package io.parley.acceptance.faults.check;

import static java.util.stream.Collectors.toMap;

import io.parley.acceptance.faults.history.History;
import io.parley.acceptance.faults.history.Op.Framed;
import io.parley.acceptance.faults.history.Op.Paged;
import io.parley.acceptance.faults.history.Op.Sent;
import io.parley.acceptance.faults.history.Op.ShownInInbox;
import io.parley.acceptance.faults.history.Span;
import java.util.List;
import java.util.Map;

/** While a guest is off a channel, they neither write to it nor see anything written since they left. */
final class RemovedMeansRemoved {
    private RemovedMeansRemoved() {}

    static void violations(History history, Findings findings) {
        List<Stay> absences =
                Stay.in(history).stream().filter(stay -> !stay.admitted()).toList();
        Map<Long, Long> sentAt = history.acknowledgedSends()
                .collect(toMap(Sent::id, sent -> sent.span().start(), Math::min));
        history.acknowledgedSends()
                .forEach(sent -> findings.require(
                        !isAway(absences, sent.author(), sent.channel(), sent.span()), "Wrote after removal", sent));
        history.all(Paged.class).forEach(page -> {
            long latest = page.items().stream()
                    .mapToLong(item -> sentAt.getOrDefault(item.id(), Long.MIN_VALUE))
                    .reduce(page.span().start(), Math::max);
            Span exposed = new Span(latest, page.span().end());
            findings.require(!isAway(absences, page.reader(), page.channel(), exposed), "Leaked to a page", page);
        });
        history.all(Framed.class).forEach(frame -> {
            Span exposed = new Span(sentAt.getOrDefault(frame.item().id(), Long.MIN_VALUE), frame.at());
            findings.require(!isAway(absences, frame.user(), frame.channel(), exposed), "Leaked to a stream", frame);
        });
        history.all(ShownInInbox.class).forEach(shown -> {
            Span exposed = new Span(sentAt.getOrDefault(shown.item().id(), Long.MIN_VALUE), shown.at());
            findings.require(!isAway(absences, shown.user(), shown.channel(), exposed), "Leaked to an inbox", shown);
        });
    }

    private static boolean isAway(List<Stay> absences, String user, String channel, Span during) {
        return absences.stream().anyMatch(absence -> absence.covers(user, channel, during));
    }
}

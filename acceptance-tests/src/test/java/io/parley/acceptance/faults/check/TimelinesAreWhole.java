package io.parley.acceptance.faults.check;

import io.parley.acceptance.faults.history.History;
import io.parley.acceptance.faults.history.Item;
import io.parley.acceptance.faults.history.Op;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** A reader who followed {@code since_id} met each acknowledged post once and in order, with its file whole, and no other. */
final class TimelinesAreWhole {
    private TimelinesAreWhole() {}

    static void violations(History history, Findings findings) {
        List<Op.Posted> posted = history.all(Op.Posted.class)
                .sorted(Comparator.comparing(Op.Posted::id))
                .toList();
        history.all(Op.ReadToTheEnd.class).map(Op.ReadToTheEnd::reader).forEach(reader -> {
            List<Op.PostSeen> seen = history.all(Op.PostSeen.class)
                    .filter(one -> one.reader().equals(reader))
                    .toList();
            findings.requireSame(
                    posted.stream().map(Op.Posted::id).toList(),
                    seen.stream().map(one -> one.item().id()).toList(),
                    "A post was lost, doubled or skipped",
                    reader + "'s timeline");
            Set<Op.PostSeen> whole = Set.copyOf(seen);
            posted.forEach(post -> findings.require(
                    whole.contains(new Op.PostSeen(
                            reader, new Item(post.id(), post.text()), post.hasFile() ? post.text() : null)),
                    "Its text or its file differs",
                    post));
        });
    }
}

package io.parley.acceptance.faults.check;

import static java.util.stream.Collectors.toSet;

import io.parley.acceptance.faults.history.History;
import io.parley.acceptance.faults.history.Item;
import io.parley.acceptance.faults.history.Op.AclChanged;
import io.parley.acceptance.faults.history.Op.Deleted;
import io.parley.acceptance.faults.history.Op.Framed;
import io.parley.acceptance.faults.history.Op.ResumeRefused;
import io.parley.acceptance.faults.history.Op.Subscribed;
import java.util.List;
import java.util.Set;

/** A member's stream has every message and deletion since it subscribed, up to the end or to a refused resume. */
final class ResumeIsWhole {
    private ResumeIsWhole() {}

    static void violations(History history, Findings findings) {
        Set<String> guests =
                history.all(AclChanged.class).map(AclChanged::guest).collect(toSet());
        history.all(Subscribed.class)
                .filter(subscribed -> !guests.contains(subscribed.user()))
                .forEach(subscribed -> check(history, subscribed, findings));
    }

    private static void check(History history, Subscribed subscribed, Findings findings) {
        List<Item> frames = history.all(Framed.class)
                .filter(frame -> frame.stream().equals(subscribed.stream())
                        && frame.channel().equals(subscribed.channel()))
                .map(Framed::item)
                .toList();
        List<Long> created = frames.stream()
                .filter(item -> !item.isTombstone() && item.id() > subscribed.after())
                .map(Item::id)
                .distinct()
                .sorted()
                .toList();
        boolean refused = history.all(ResumeRefused.class)
                .anyMatch(rejection -> rejection.stream().equals(subscribed.stream()));
        List<Long> due =
                history.finalMessages().get(subscribed.channel()).tailMap(subscribed.after(), false).keySet().stream()
                        .limit(refused ? created.size() : Long.MAX_VALUE)
                        .toList();
        findings.requireSame(due, created, "A stream has a hole", subscribed);
        Set<Item> seen = Set.copyOf(frames);
        history.all(Deleted.class)
                .filter(deleted -> !refused && deleted.channel().equals(subscribed.channel()))
                .filter(deleted -> subscribed.span().precedes(deleted.span()))
                .forEach(deleted -> findings.require(
                        seen.contains(new Item(deleted.id(), null)), "A stream lacks a deletion", deleted));
    }
}

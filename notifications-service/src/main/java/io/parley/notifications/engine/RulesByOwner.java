package io.parley.notifications.engine;

import static java.util.stream.Collectors.collectingAndThen;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import io.parley.access.ChannelAccess;
import io.parley.access.Role;
import io.parley.notifications.language.RuleEvent;
import io.parley.notifications.rule.Rule;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Rules by their owners. It is immutable, so any thread may use it. */
public final class RulesByOwner {

    private static final RuleIndex NO_RULES = new RuleIndex(List.of());

    /** Those of one user's rules whose tests hold. The channel is a message's. */
    record Hit(long offset, RuleEvent ruleEvent, @Nullable ChannelAccess channel, long ownerId, List<Rule> rules) {}

    private final Map<Long, RuleIndex> byOwner;

    public RulesByOwner(Collection<Rule> rules) {
        byOwner = rules.stream()
                .collect(groupingBy(rule -> rule.owner().id(), collectingAndThen(toList(), RuleIndex::new)));
    }

    boolean isEmpty() {
        return byOwner.isEmpty();
    }

    List<Hit> hitsOn(long offset, RuleEvent ruleEvent, @Nullable ChannelAccess channel) {
        List<Hit> hits = new ArrayList<>();
        Trigrams text = new Trigrams(ruleEvent instanceof RuleEvent.Item item ? item.folded() : "");
        for (long owner : whoMayKnowOf(ruleEvent, channel)) {
            List<Rule> holding = byOwner.getOrDefault(owner, NO_RULES).applyingTo(ruleEvent, text);
            holding.removeIf(rule ->
                    channel != null && !channel.roleOf(rule.owner(), Set.of()).includes(Role.READER));
            if (!holding.isEmpty()) {
                hits.add(new Hit(offset, ruleEvent, channel, owner, holding));
            }
        }
        return hits;
    }

    /** A message in a private channel costs only its members' rules. */
    private Collection<Long> whoMayKnowOf(RuleEvent ruleEvent, @Nullable ChannelAccess channel) {
        if (ruleEvent instanceof RuleEvent.Notice notice && notice.kind() != RuleEvent.Notice.Kind.TICK) {
            return List.of(notice.userId());
        }
        if (channel == null || channel.openToAllUsers()) {
            return byOwner.keySet();
        }
        return !channel.hasGroups() && channel.readers().userIds().size() < byOwner.size()
                ? channel.members()
                : byOwner.keySet().stream()
                        .filter(owner -> channel.roleOf(owner).includes(Role.READER))
                        .toList();
    }
}

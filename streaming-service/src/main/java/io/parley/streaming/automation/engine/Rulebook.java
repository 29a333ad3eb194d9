package io.parley.streaming.automation.engine;

import static java.util.stream.Collectors.collectingAndThen;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import io.parley.access.ChannelAccess;
import io.parley.access.Role;
import io.parley.streaming.automation.language.Happening;
import io.parley.streaming.automation.rule.Rule;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Rules by their owners. It is immutable, so any thread may use it. */
public final class Rulebook {

    private static final Shelf NO_RULES = new Shelf(List.of());

    /** Those of one user's rules whose tests hold. The channel is a message's. */
    record Hit(long offset, Happening happening, @Nullable ChannelAccess channel, long ownerId, List<Rule> rules) {}

    private final Map<Long, Shelf> byOwner;

    public Rulebook(Collection<Rule> rules) {
        byOwner =
                rules.stream().collect(groupingBy(rule -> rule.owner().id(), collectingAndThen(toList(), Shelf::new)));
    }

    boolean isEmpty() {
        return byOwner.isEmpty();
    }

    List<Hit> hitsOn(long offset, Happening happening, @Nullable ChannelAccess channel) {
        List<Hit> hits = new ArrayList<>();
        Trigrams text = new Trigrams(happening instanceof Happening.Item item ? item.folded() : "");
        for (long owner : whoMayKnowOf(happening, channel)) {
            List<Rule> holding = byOwner.getOrDefault(owner, NO_RULES).applyingTo(happening, text);
            holding.removeIf(rule ->
                    channel != null && !channel.roleOf(rule.owner(), Set.of()).includes(Role.READER));
            if (!holding.isEmpty()) {
                hits.add(new Hit(offset, happening, channel, owner, holding));
            }
        }
        return hits;
    }

    /** A message in a private channel costs only its members' rules. */
    private Collection<Long> whoMayKnowOf(Happening happening, @Nullable ChannelAccess channel) {
        if (happening instanceof Happening.Notice notice && notice.kind() != Happening.Notice.Kind.TICK) {
            return List.of(notice.userId());
        }
        if (channel == null || channel.openToAllUsers()) {
            return byOwner.keySet();
        }
        return channel.readers().userIds().size() < byOwner.size()
                ? channel.members()
                : byOwner.keySet().stream()
                        .filter(owner -> channel.roleOf(owner).includes(Role.READER))
                        .toList();
    }
}

package io.parley.streaming.filter;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;

/** Decides which frames a filter lets through. */
public record FilterRules(MatchPolicy matchPolicy, List<Clause> clauses) {
    public static final FilterRules ADMIT_ALL = new FilterRules(MatchPolicy.EXCLUDE_ANY, List.of());

    /** Takes those of the frame's {@link #usersInQuestion} who have authorized the app. */
    public boolean admit(ObjectType type, JsonNode frame, Set<Long> authorized) {
        return matchPolicy.admits(clausesFor(type), clause -> clause.isMetBy(frame, authorized));
    }

    public boolean askWhoAuthorized(ObjectType type) {
        return clausesFor(type).stream().anyMatch(Clause::asksWhoAuthorized);
    }

    /** The ids in the frame that are to be compared with {@code $authorized_userids}. */
    public Set<Long> usersInQuestion(ObjectType type, JsonNode frame) {
        return clausesFor(type).stream()
                .filter(Clause::asksWhoAuthorized)
                .flatMap(clause -> clause.idsIn(frame))
                .collect(toSet());
    }

    private List<Clause> clausesFor(ObjectType type) {
        return clauses.stream().filter(clause -> clause.objectType() == type).toList();
    }
}

package io.parley.streaming.filter;

import java.util.List;
import java.util.function.Predicate;

/** How a filter's clauses are joined. A frame with no clause for its type matches neither "any" nor "all". */
public enum MatchPolicy {
    INCLUDE_ANY,
    INCLUDE_ALL,
    EXCLUDE_ANY,
    EXCLUDE_ALL;

    boolean admits(List<Clause> clauses, Predicate<Clause> isMet) {
        return switch (this) {
            case INCLUDE_ANY -> clauses.stream().anyMatch(isMet);
            case INCLUDE_ALL -> !clauses.isEmpty() && clauses.stream().allMatch(isMet);
            case EXCLUDE_ANY -> !INCLUDE_ANY.admits(clauses, isMet);
            case EXCLUDE_ALL -> !INCLUDE_ALL.admits(clauses, isMet);
        };
    }
}

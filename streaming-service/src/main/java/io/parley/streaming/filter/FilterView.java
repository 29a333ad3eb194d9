package io.parley.streaming.filter;

import io.parley.views.UserView;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A filter as a client sees it. One that was made with an app token has no owner. */
public record FilterView(
        long id,
        @Nullable String name,
        MatchPolicy matchPolicy,
        List<Clause> clauses,
        @Nullable UserView owner) {}

package io.parley.streaming.filter;

import io.parley.api.request.Display;
import io.parley.views.People;
import io.parley.views.UserView;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A filter as a client sees it. One that was made with an app token has no owner. */
public record FilterView(
        long id,
        @Nullable String name,
        MatchPolicy matchPolicy,
        List<Clause> clauses,
        @Nullable UserView owner) {
    static FilterView of(StreamFilter filter, People people, Display display) {
        FilterRules rules = filter.rules();
        UserView owner = people.view(filter.owner().userId(), display).orElse(null);
        return new FilterView(filter.id(), filter.name(), rules.matchPolicy(), rules.clauses(), owner);
    }
}

package io.parley.streaming.filter;

import io.parley.api.request.DisplayOptions;
import io.parley.views.UserView;
import io.parley.views.UserViewContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A filter as a client sees it. One that was made with an app token has no owner. */
public record FilterView(
        long id,
        @Nullable String name,
        MatchPolicy matchPolicy,
        List<Clause> clauses,
        @Nullable UserView owner) {
    static FilterView of(StreamFilter filter, UserViewContext userViews, DisplayOptions display) {
        FilterRules rules = filter.rules();
        UserView owner = userViews.view(filter.owner().userId(), display).orElse(null);
        return new FilterView(filter.id(), filter.name(), rules.matchPolicy(), rules.clauses(), owner);
    }
}

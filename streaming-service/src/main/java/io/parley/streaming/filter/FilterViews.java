package io.parley.streaming.filter;

import static java.util.stream.Collectors.toSet;

import io.parley.api.request.Display;
import io.parley.clients.users.UserDirectory;
import io.parley.runtime.Call;
import io.parley.views.People;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Set;

@Singleton
public final class FilterViews {
    private final UserDirectory directory;

    FilterViews(UserDirectory directory) {
        this.directory = directory;
    }

    public Uni<List<FilterView>> of(Call call, Collection<StreamFilter> filters) {
        Set<Long> owners = filters.stream()
                .map(StreamFilter::owner)
                .filter(FilterOwner::isUser)
                .map(FilterOwner::userId)
                .collect(toSet());
        return directory
                .people(call.caller(), owners)
                .map(people -> filters.stream()
                        .map(filter -> view(filter, people, call.display()))
                        .toList());
    }

    private static FilterView view(StreamFilter filter, People people, Display display) {
        return new FilterView(
                filter.id(),
                filter.name(),
                filter.rules().matchPolicy(),
                filter.rules().clauses(),
                people.view(filter.owner().userId(), display).orElse(null));
    }
}

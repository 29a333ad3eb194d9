package io.parley.files.file;

import io.parley.access.Caller;
import io.parley.clients.users.UserLookups;
import io.parley.errors.ApiException;
import io.parley.runtime.Unis;
import io.parley.runtime.Visibility;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** A file exists only for those for whom its owner does. */
@Singleton
class VisibleFiles {
    private final FileStore store;
    private final UserLookups users;
    private final Visibility visibility;

    VisibleFiles(FileStore store, UserLookups users, Visibility visibility) {
        this.store = store;
        this.users = users;
        this.visibility = visibility;
    }

    Uni<OwnedFile> get(Caller caller, long id) {
        return store.get(id)
                .chain(file -> among(caller, List.of(file)))
                .map(found -> ApiException.firstOrNotFound("file", found));
    }

    /** For a write, whose transaction loads the file but cannot ask another service. */
    Uni<Long> requireVisible(Caller caller, long id) {
        return visibility.hasWorkspaces() ? get(caller.requireUser(), id).replaceWith(id) : Unis.just(id);
    }

    Uni<List<OwnedFile>> among(Caller caller, List<OwnedFile> files) {
        return users.visibleTo(
                        caller,
                        files.stream().map(file -> file.stored().userId()).toList())
                .map(owners -> files.stream()
                        .filter(file -> owners.contains(file.stored().userId()))
                        .toList());
    }
}

package io.parley.files.file;

import static java.util.stream.Collectors.toSet;

import io.parley.api.request.DisplayOptions;
import io.parley.clients.users.UserDirectory;
import io.parley.runtime.CallContext;
import io.parley.runtime.Failures;
import io.parley.views.FileView;
import io.parley.views.UserViewContext;
import io.parley.views.envelope.Envelope;
import io.parley.views.link.PublicLinks;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Function;

@Singleton
class FileViews {
    private final UserDirectory directory;
    private final PublicLinks links;

    FileViews(UserDirectory directory, PublicLinks links) {
        this.directory = directory;
        this.links = links;
    }

    /** Only one who manages a file is shown its write token. */
    Uni<Function<OwnedFile, FileView>> of(CallContext call, List<OwnedFile> files) {
        return ownersOf(call, files)
                .map(userViews -> file -> view(file, file.isManagedBy(call), userViews, call.display()));
    }

    Uni<Envelope<FileView>> one(CallContext call, OwnedFile file) {
        return of(call, List.of(file)).map(show -> Envelope.ok(show.apply(file)));
    }

    /** The write is stored, so an outage of {@code auth} costs its reply the owner and does not fail it. */
    Uni<Envelope<FileView>> afterWrite(CallContext call, OwnedFile file) {
        return ownersOf(call, List.of(file))
                .onFailure(Failures::isOutage)
                .recoverWithItem(UserViewContext.NOBODY)
                .map(userViews -> Envelope.ok(view(file, true, userViews, call.display())));
    }

    FileView exported(OwnedFile file) {
        return view(file, false, UserViewContext.NOBODY, DisplayOptions.EVERYTHING);
    }

    private Uni<UserViewContext> ownersOf(CallContext call, List<OwnedFile> files) {
        return directory.userViews(
                call.caller(),
                files.stream().map(file -> file.stored().userId()).collect(toSet()));
    }

    private FileView view(OwnedFile file, boolean withToken, UserViewContext userViews, DisplayOptions display) {
        return FileView.of(
                file.stored(),
                withToken ? new FileView.Tokens(file.writeToken(), null) : FileView.Tokens.NONE,
                userViews,
                display,
                links);
    }
}

package io.parley.files.file;

import static java.util.stream.Collectors.toSet;

import io.parley.api.request.Display;
import io.parley.clients.users.UserDirectory;
import io.parley.runtime.Call;
import io.parley.runtime.Failures;
import io.parley.views.FileView;
import io.parley.views.People;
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
    Uni<Function<OwnedFile, FileView>> of(Call call, List<OwnedFile> files) {
        return ownersOf(call, files).map(people -> file -> view(file, file.isManagedBy(call), people, call.display()));
    }

    Uni<Envelope<FileView>> one(Call call, OwnedFile file) {
        return of(call, List.of(file)).map(show -> Envelope.ok(show.apply(file)));
    }

    /** The write is stored, so an outage of {@code auth} costs its reply the owner and does not fail it. */
    Uni<Envelope<FileView>> afterWrite(Call call, OwnedFile file) {
        return ownersOf(call, List.of(file))
                .onFailure(Failures::isOutage)
                .recoverWithItem(People.NOBODY)
                .map(people -> Envelope.ok(view(file, true, people, call.display())));
    }

    FileView exported(OwnedFile file) {
        return view(file, false, People.NOBODY, Display.EVERYTHING);
    }

    private Uni<People> ownersOf(Call call, List<OwnedFile> files) {
        return directory.people(
                call.caller(),
                files.stream().map(file -> file.stored().userId()).collect(toSet()));
    }

    private FileView view(OwnedFile file, boolean withToken, People people, Display display) {
        return FileView.of(
                file.stored(),
                withToken ? new FileView.Tokens(file.writeToken(), null) : FileView.Tokens.NONE,
                people,
                display,
                links);
    }
}

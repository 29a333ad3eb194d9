package io.parley.http.identity;

import io.parley.access.Caller;
import io.parley.errors.ErrorCode;
import io.parley.runtime.Visibility;
import jakarta.inject.Singleton;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Refuses what the install's {@link Visibility} closes. In a closed install, a new route needs a credential until it is listed. */
@Singleton
final class ClosedRoutes {
    private final Visibility visibility;
    private final Pattern alwaysOpen;
    private final Pattern acrossWorkspaces;

    /**
     * @param alwaysOpen the paths that show nothing of a user's, or carry their own signature
     * @param acrossWorkspaces the paths whose data cannot be divided among workspaces
     */
    ClosedRoutes(
            Visibility visibility,
            @ConfigProperty(
                            name = "parley.routes.always-open",
                            defaultValue = "/config|/(oauth|images|downloads|stream/app)/.*")
                    String alwaysOpen,
            @ConfigProperty(name = "parley.routes.across-workspaces", defaultValue = "/stats/.*")
                    String acrossWorkspaces) {
        this.visibility = visibility;
        this.alwaysOpen = Pattern.compile(alwaysOpen, Pattern.DOTALL);
        this.acrossWorkspaces = Pattern.compile(acrossWorkspaces, Pattern.DOTALL);
    }

    void check(Caller caller, String path) {
        if (!visibility.allowsAnonymousReads() && !alwaysOpen.matcher(path).matches()) {
            caller.requireToken();
        }
        if (visibility.hasWorkspaces() && acrossWorkspaces.matcher(path).matches()) {
            throw ErrorCode.FORBIDDEN.exception(
                    "This install has workspaces, and so no public posts, follows or statistics.");
        }
    }
}

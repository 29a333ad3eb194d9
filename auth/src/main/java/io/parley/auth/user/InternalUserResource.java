package io.parley.auth.user;

import static io.parley.errors.ApiException.required;

import io.parley.api.user.Profile;
import io.parley.auth.account.AccountQueries;
import io.parley.auth.account.AccountSearch;
import io.parley.auth.mirror.UserFinder;
import io.parley.auth.workspace.VisibleUsers;
import io.parley.clients.api.AuthApi;
import io.parley.errors.ApiException;
import io.parley.text.Usernames;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Set;

/** Serves what {@link AuthApi} says of accounts. */
@Path("/internal")
public class InternalUserResource {
    static final int MAX_USERS = 100_000;

    private final AccountQueries accounts;
    private final UserFinder finder;
    private final ProfileEditor editor;
    private final AccountSearch search;
    private final VisibleUsers visible;

    InternalUserResource(
            AccountQueries accounts,
            UserFinder finder,
            ProfileEditor editor,
            AccountSearch search,
            VisibleUsers visible) {
        this.search = search;
        this.visible = visible;
        this.accounts = accounts;
        this.finder = finder;
        this.editor = editor;
    }

    @POST
    @Path("profiles")
    public Uni<AuthApi.Profiles> profiles(AuthApi.ProfileQuery query) {
        List<String> handles = required("usernames", query.usernames()).stream()
                .map(Usernames::fold)
                .toList();
        return accounts.profiles(required("ids", query.ids()), handles);
    }

    @POST
    @Path("handles")
    public Uni<AuthApi.Handles> handles(AuthApi.UserRefs named) {
        if (required("users", named.users()).size() > MAX_USERS) {
            throw ApiException.overLimit("user_ids", MAX_USERS, "users");
        }
        return (named.knownOnly() ? finder.findKnown(named.users()) : finder.find(named.users()))
                .map(AuthApi.Handles::new);
    }

    @POST
    @Path("visible-users")
    public Uni<AuthApi.UserIds> visibleUsers(AuthApi.VisibilityQuery query) {
        return visible.among(query.viewer(), required("user_ids", query.userIds()))
                .map(AuthApi.UserIds::new);
    }

    @POST
    @Path("users-named-like")
    public Uni<AuthApi.UserIds> namedLike(AuthApi.NamePrefix query) {
        return search.namedLike(required("prefix", query.prefix()), query.among())
                .map(AuthApi.UserIds::new);
    }

    @POST
    @Path("accounts")
    public Uni<AuthApi.UserIds> accountsAfter(AuthApi.AfterId after) {
        return accounts.idsAfter(after.id()).map(ids -> new AuthApi.UserIds(Set.copyOf(ids)));
    }

    @POST
    @Path("pictures")
    public Uni<Profile> setPicture(AuthApi.NewPicture picture) {
        return editor.setPicture(picture);
    }
}

package io.parley.auth.personal;

import io.parley.access.Scope;
import io.parley.api.request.DisplayOptions;
import io.parley.auth.AuthSettings;
import io.parley.auth.account.AccountStore;
import io.parley.auth.account.Profiles;
import io.parley.persistence.personal.Exports;
import io.parley.runtime.CallContext;
import io.parley.views.UserView;
import io.parley.views.envelope.Envelope;
import io.parley.views.paging.Page;
import io.parley.views.paging.PageRequest;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.List;

@Path("/users/me/export")
public class AccountExportResource {
    /** Every service's. A test holds this list to the OpenAPI document. */
    private static final List<String> PARTS = List.of(
            "relations",
            "grants",
            "tokens",
            "channels",
            "memberships",
            "groups",
            "workspaces",
            "invitations",
            "subscriptions",
            "muted_channels",
            "messages",
            "posts",
            "revisions",
            "stars",
            "following",
            "files",
            "markers",
            "read_ids",
            "streams",
            "filters",
            "tracks",
            "actions");

    /** The login is the user's name in Keycloak, which need not be their handle. */
    record Index(UserView user, String login, List<Part> parts) {}

    record Part(String name, String url) {}

    private final Exports exports;
    private final AccountStore accounts;
    private final Profiles profiles;
    private final List<Part> parts;

    AccountExportResource(Exports exports, AccountStore accounts, Profiles profiles, AuthSettings settings) {
        this.exports = exports;
        this.accounts = accounts;
        this.profiles = profiles;
        this.parts = PARTS.stream()
                .map(name -> new Part(
                        name, settings.publicUrl() + "/users/me/export/" + name + "?count=" + PageRequest.MAX_COUNT))
                .toList();
    }

    @GET
    public Uni<Envelope<Index>> index(@Context CallContext call) {
        return accounts.required(call.caller().requireUser(Scope.EXPORT).id())
                .map(account -> new Index(
                        Profiles.ownView(profiles.of(account), DisplayOptions.EVERYTHING), account.login(), parts))
                .map(Envelope::ok);
    }

    @GET
    @Path("relations")
    public Uni<Envelope<List<Page.Item<AccountExport.Relation>>>> relations(@Context CallContext call) {
        return exports.page(call, AccountExport.RELATIONS);
    }

    @GET
    @Path("grants")
    public Uni<Envelope<List<Page.Item<AccountExport.Grant>>>> grants(@Context CallContext call) {
        return exports.page(call, AccountExport.GRANTS);
    }

    @GET
    @Path("tokens")
    public Uni<Envelope<List<Page.Item<AccountExport.Token>>>> tokens(@Context CallContext call) {
        return exports.page(call, AccountExport.TOKENS);
    }
}

package io.parley.auth.personal;

import io.parley.access.Scope;
import io.parley.access.Source;
import io.parley.api.request.Display;
import io.parley.auth.AuthSettings;
import io.parley.auth.account.AccountStore;
import io.parley.auth.account.Profiles;
import io.parley.persistence.Sql;
import io.parley.persistence.personal.ExportPart;
import io.parley.persistence.personal.Exports;
import io.parley.runtime.Call;
import io.parley.views.UserView;
import io.parley.views.envelope.Envelope;
import io.parley.views.paging.Page;
import io.parley.views.paging.PageRequest;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

@Path("/users/me/export")
public class AccountExportResource {
    /** Every service's. A test holds this list to the OpenAPI document. */
    private static final List<String> PARTS = List.of(
            "relations",
            "grants",
            "tokens",
            "channels",
            "memberships",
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

    /** Who mutes or blocks this user is those others' data. */
    record Relation(long userId, boolean muted, boolean blocked) {}

    record Grant(Source app, Set<Scope> scopes, Instant grantedAt) {}

    record Token(
            String id,
            Source app,
            Set<Scope> scopes,
            Instant issuedAt,
            @Nullable Instant expiresAt,
            @Nullable Instant revokedAt) {}

    private static final ExportPart<Relation> RELATIONS = new ExportPart<>(
            "select target_id as pagination_id, muted, blocked from relation where user_id = $1",
            row -> new Relation(row.getLong("pagination_id"), row.getBoolean("muted"), row.getBoolean("blocked")));

    private static final ExportPart<Grant> GRANTS = new ExportPart<>(
            "select *, id as pagination_id from app_grant join app using (client_id) where user_id = $1",
            row -> new Grant(app(row), Scope.parse(row.getString("scopes")), Sql.timeIn(row, "granted_at")));

    private static final ExportPart<Token> TOKENS = new ExportPart<>(
            "select *, " + ExportPart.placeByHashOf("id") + " from token join app using (client_id) where user_id = $1",
            row -> new Token(
                    row.getString("id"),
                    app(row),
                    Scope.parse(row.getString("scopes")),
                    Sql.timeIn(row, "issued_at"),
                    optionalTime(row, "expires_at"),
                    optionalTime(row, "revoked_at")));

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
    public Uni<Envelope<Index>> index(@Context Call call) {
        return accounts.required(call.caller().requireUser(Scope.EXPORT).id())
                .map(account ->
                        new Index(Profiles.ownView(profiles.of(account), Display.EVERYTHING), account.login(), parts))
                .map(Envelope::ok);
    }

    @GET
    @Path("relations")
    public Uni<Envelope<List<Page.Item<Relation>>>> relations(@Context Call call) {
        return exports.page(call, RELATIONS);
    }

    @GET
    @Path("grants")
    public Uni<Envelope<List<Page.Item<Grant>>>> grants(@Context Call call) {
        return exports.page(call, GRANTS);
    }

    @GET
    @Path("tokens")
    public Uni<Envelope<List<Page.Item<Token>>>> tokens(@Context Call call) {
        return exports.page(call, TOKENS);
    }

    private static Source app(Row row) {
        return new Source(row.getString("client_id"), row.getString("name"), row.getString("link"));
    }

    private static @Nullable Instant optionalTime(Row row, String column) {
        return row.getValue(column) == null ? null : Sql.timeIn(row, column);
    }
}

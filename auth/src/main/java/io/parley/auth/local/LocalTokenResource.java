package io.parley.auth.local;

import static java.util.Objects.requireNonNullElse;

import io.parley.access.Scope;
import io.parley.auth.AuthSettings;
import io.parley.auth.app.App;
import io.parley.auth.keycloak.Realm;
import io.parley.auth.mirror.AccountMirror;
import io.parley.auth.mirror.AppMirror;
import io.parley.auth.token.Approval;
import io.parley.auth.token.Tokens;
import io.parley.errors.ApiException;
import io.parley.runtime.Unis;
import io.parley.text.Usernames;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tokens without a sign-in, for {@code ./parley token}. The route exists only on a local stack. */
@Path("/internal/tokens")
public class LocalTokenResource {
    static final int MAX_USERS = 500;

    /** With no usernames, it asks for one token for the app itself. */
    public record Order(
            @Nullable String clientId,
            @Nullable Set<Scope> scopes,
            @Nullable List<String> usernames) {}

    public record Delivery(List<String> tokens) {}

    private final AuthSettings settings;
    private final AppMirror apps;
    private final AccountMirror accounts;
    private final Tokens tokens;

    LocalTokenResource(AuthSettings settings, AppMirror apps, AccountMirror accounts, Tokens tokens) {
        this.settings = settings;
        this.apps = apps;
        this.accounts = accounts;
        this.tokens = tokens;
    }

    @POST
    public Uni<Delivery> issue(Order order) {
        if (!settings.localTokens()) {
            throw ApiException.notFound("route");
        }
        List<String> logins = requireNonNullElse(order.usernames(), List.<String>of()).stream()
                .map(Usernames::fold)
                .toList();
        if (logins.size() > MAX_USERS) {
            throw ApiException.overLimit("usernames", MAX_USERS, "names");
        }
        Set<Scope> scopes = requireNonNullElse(order.scopes(), Set.of());
        return findApp(ApiException.required("client_id", order.clientId()))
                .chain(app -> approve(app, logins, scopes).chain(approvals -> tokens.issueAll(app, approvals)))
                .map(issued ->
                        new Delivery(issued.stream().map(Tokens.Issued::secret).toList()));
    }

    private Uni<App> findApp(String clientId) {
        if (clientId.equals(Realm.OWN_CLIENT_ID)) {
            throw ApiException.invalid("client_id", "must not be " + clientId + ", which is not an app");
        }
        return apps.refresh(clientId)
                .map(found ->
                        found.orElseThrow(() -> ApiException.notFound("app")).app());
    }

    private Uni<List<Approval>> approve(App app, List<String> logins, Set<Scope> scopes) {
        Instant now = Instant.now();
        if (logins.isEmpty()) {
            return Unis.just(List.of(Approval.ofApp(app, now)));
        }
        return accounts.refreshNamed(new LinkedHashSet<>(logins))
                .map(found -> logins.stream()
                        .map(login -> Optional.ofNullable(found.get(login))
                                .orElseThrow(() -> ApiException.notFound("user as '" + login + "'")))
                        .map(user -> Approval.ofUser(app, user, scopes, false, now))
                        .toList());
    }
}

package io.parley.auth.token;

import io.parley.access.Caller;
import io.parley.access.Scope;
import io.parley.access.Source;
import io.parley.api.request.DisplayOptions;
import io.parley.api.user.Relations;
import io.parley.auth.account.AccountQueries;
import io.parley.auth.account.Profiles;
import io.parley.runtime.Unis;
import io.parley.views.UserViewContext;
import io.parley.views.paging.Page;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

@Singleton
public final class TokenViews {
    private final AccountQueries accounts;

    TokenViews(AccountQueries accounts) {
        this.accounts = accounts;
    }

    public Uni<TokenView> of(Caller.Identified caller, DisplayOptions display) {
        if (!(caller instanceof Caller.User user)) {
            return Unis.just(TokenView.ofApp(caller.source()));
        }
        return accounts.profilesById(List.of(user.id()))
                .map(found -> Optional.ofNullable(found.get(user.id())).orElseThrow(Token::revoked))
                .map(profile -> TokenView.ofUser(user.source(), user.scopes(), Profiles.ownView(profile, display)));
    }

    Uni<Page<TokenView>> of(Source app, Page<Grant> grants, DisplayOptions display) {
        return accounts.profilesById(
                        grants.values().stream().map(grant -> grant.userId).toList())
                .map(found -> new UserViewContext(found, Relations.NO_USER))
                .map(userViews -> grants.mapPresent(grant -> userViews
                        .view(grant.userId, display)
                        .map(user -> TokenView.ofUser(app, Scope.parse(grant.scopes), user))));
    }
}

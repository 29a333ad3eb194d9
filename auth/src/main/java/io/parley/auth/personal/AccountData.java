package io.parley.auth.personal;

import io.parley.persistence.WriteLock;
import io.parley.persistence.membership.MembershipCopy;
import io.parley.persistence.personal.PersonalData;
import io.parley.persistence.personal.Purge;
import jakarta.inject.Singleton;
import java.util.List;

/** The profile is not here: it is erased by the transaction that deletes the account. */
@Singleton
final class AccountData implements PersonalData {
    /** Each hash is kept a while, linked to nobody, so that its holder is told why it no longer works. */
    private static final String DELETE_TOKENS = """
            with gone as (%s returning hash)
            insert into erased_token (hash) select hash from gone on conflict do nothing""".formatted(Purge.deleteBatch("token", "user_id = $1"));

    private final AccountCloser closer;

    AccountData(AccountCloser closer) {
        this.closer = closer;
    }

    /** Keycloak comes last, so that its outage holds up nothing else. */
    @Override
    public List<Purge> purges() {
        return List.of(
                Purge.silently("token where user_id = $1", DELETE_TOKENS),
                Purge.deleting("oauth1_request", "user_id = $1"),
                Purge.deleting("app_grant", "user_id = $1"),
                Purge.deleting("relation", "user_id = $1 or target_id = $1"),
                Purge.deleting("follow", "user_id = $1 or target_id = $1"),
                MembershipCopy.PURGE,
                Purge.deleting("absent_user", "user_id = $1"),
                Purge.deleting("withdrawal", "subject = (select subject from account where id = $1)"),
                new Purge.InCode("account where id = $1 and leaving_keycloak", closer::removeFromKeycloak));
    }

    @Override
    public WriteLock lockOf(long userId) {
        return WriteLock.WHOLE_DATABASE;
    }
}

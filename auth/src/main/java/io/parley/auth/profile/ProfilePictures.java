package io.parley.auth.profile;

import io.parley.api.user.Profile;
import io.parley.auth.UserLocks;
import io.parley.auth.account.AccountStore;
import io.parley.auth.account.Profiles;
import io.parley.clients.api.AuthApi;
import io.parley.events.UserEvent;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Stores a user's new avatar or cover, and tells those who cache the profile. */
@Singleton
final class ProfilePictures {
    private final AccountStore accounts;
    private final Profiles profiles;

    ProfilePictures(AccountStore accounts, Profiles profiles) {
        this.accounts = accounts;
        this.profiles = profiles;
    }

    Uni<Profile> set(AuthApi.NewPicture picture) {
        return UserLocks.forUser(
                picture.userId(),
                transaction -> accounts.required(picture.userId())
                        .call(account -> account.show(account.showcase().with(picture))
                                ? transaction.publish(new UserEvent.Updated(account.id(), profiles.of(account)))
                                : Unis.done())
                        .map(profiles::of));
    }
}

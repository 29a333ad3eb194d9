package io.parley.auth.user;

import io.parley.access.Caller;
import io.parley.api.user.Profile;
import io.parley.auth.UserLocks;
import io.parley.auth.account.AccountStore;
import io.parley.auth.account.EditableProfile;
import io.parley.auth.account.Profiles;
import io.parley.clients.api.AuthApi;
import io.parley.events.UserEvent;
import io.parley.markup.TextLimits;
import io.parley.runtime.Limits;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

@Singleton
final class ProfileEditor {
    private final AccountStore accounts;
    private final Profiles profiles;
    private final Limits limits;

    ProfileEditor(AccountStore accounts, Profiles profiles, Limits limits) {
        this.accounts = accounts;
        this.profiles = profiles;
        this.limits = limits;
    }

    Uni<Profile> edit(Caller.User user, ProfileRequest request) {
        return UserLocks.forUser(
                user.id(),
                transaction -> accounts.required(user.id())
                        .call(account ->
                                edited(user, account.details(), request).invoke(account::describe))
                        .map(profiles::of)
                        .call(profile -> transaction.publish(new UserEvent.Updated(user.id(), profile))));
    }

    /** Stores a user's new avatar or cover, and tells those who cache the profile. */
    Uni<Profile> setPicture(AuthApi.NewPicture picture) {
        return UserLocks.forUser(
                picture.userId(),
                transaction -> accounts.required(picture.userId())
                        .call(account -> account.show(account.showcase().with(picture))
                                ? transaction.publish(new UserEvent.Updated(account.id(), profiles.of(account)))
                                : Unis.done())
                        .map(profiles::of));
    }

    private Uni<EditableProfile> edited(Caller.User user, EditableProfile current, ProfileRequest request) {
        return request.newDescription(current.description(), new TextLimits(limits.descriptionLength(), limits.links()))
                .map(draft -> accounts.mentionedAs(draft.mentionedNames(), AuthApi.Viewer.of(user))
                        .map(draft::render))
                .orElseGet(() -> Unis.just(current.description()))
                .map(description -> request.appliedTo(current, description, limits.annotationBytes()));
    }
}

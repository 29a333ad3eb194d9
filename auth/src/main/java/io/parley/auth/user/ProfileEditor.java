package io.parley.auth.user;

import io.parley.api.user.Profile;
import io.parley.auth.UserLocks;
import io.parley.auth.account.AccountStore;
import io.parley.auth.account.EditableProfile;
import io.parley.auth.account.Profiles;
import io.parley.clients.api.AuthApi;
import io.parley.events.UserEvent;
import io.parley.markup.ParsedText;
import io.parley.markup.TextLimits;
import io.parley.runtime.Limits;
import io.parley.runtime.Unis;
import io.parley.text.RichText;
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

    Uni<Profile> edit(long userId, ProfileRequest request) {
        return UserLocks.forUser(
                userId,
                transaction -> accounts.required(userId)
                        .call(account -> edited(account.details(), request).invoke(account::describe))
                        .map(profiles::of)
                        .call(profile -> transaction.publish(new UserEvent.Updated(userId, profile))));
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

    private Uni<EditableProfile> edited(EditableProfile current, ProfileRequest request) {
        return request.newDescription(current.description(), new TextLimits(limits.descriptionLength(), limits.links()))
                .map(this::render)
                .orElseGet(() -> Unis.just(current.description()))
                .map(description -> request.appliedTo(current, description, limits.annotationBytes()));
    }

    private Uni<RichText> render(ParsedText draft) {
        return accounts.mentionedAs(draft.mentionedNames()).map(draft::render);
    }
}

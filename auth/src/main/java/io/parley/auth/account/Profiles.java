package io.parley.auth.account;

import static java.util.stream.Collectors.toMap;

import io.parley.api.request.Display;
import io.parley.api.user.Profile;
import io.parley.api.user.Relations;
import io.parley.api.user.UserView;
import io.parley.auth.Settings;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.Map;
import java.util.Set;

/** Describes accounts to clients and to other services. */
@Singleton
public final class Profiles {
    private static final Profile.Counts NO_COUNTS = new Profile.Counts(0, 0, 0, 0);

    private final AccountStore store;
    private final String publicUrl;
    private final Profile.Image avatar;
    private final Profile.Image cover;

    Profiles(AccountStore store, Settings settings) {
        this.store = store;
        this.publicUrl = settings.publicUrl();
        this.avatar = new Profile.Image(publicUrl + "/images/avatar.png", 200, 200, true);
        this.cover = new Profile.Image(publicUrl + "/images/cover.png", 960, 260, true);
    }

    /** Leaves out deleted accounts. */
    public Uni<Map<Long, Profile>> withIds(Collection<Long> ids) {
        return store.withIds(ids).map(accounts -> accounts.stream().collect(toMap(Account::id, this::of)));
    }

    public Profile of(Account account) {
        return new Profile(
                account.id,
                account.handle(),
                account.name,
                account.description,
                account.timezone,
                account.locale,
                "human",
                account.createdAt,
                avatar,
                cover,
                NO_COUNTS,
                publicUrl + "/users/@" + account.handle(),
                account.annotations,
                account.autoSubscribe);
    }

    /** As the user sees themselves. */
    public static UserView ownView(Profile profile, Display display) {
        return UserView.of(profile, new Relations(profile.id(), Set.of(), Set.of(), Set.of()), display);
    }
}

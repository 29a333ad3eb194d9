package io.parley.auth.showcase;

import io.parley.api.internal.AuthApi;
import io.parley.api.user.Profile;
import io.parley.auth.account.AccountStore;
import io.parley.auth.account.Profiles;
import io.parley.auth.account.Showcase;
import io.parley.database.EventIntake;
import io.parley.database.Transaction;
import io.parley.database.Turn;
import io.parley.errors.ApiException;
import io.parley.events.TallyChanged;
import io.parley.events.UserEvent;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Stores what other services say of a profile, and tells those who cache it. */
@Singleton
final class Showcases {
    private final AccountStore accounts;
    private final Profiles profiles;
    private final EventIntake intake;

    Showcases(AccountStore accounts, Profiles profiles, EventIntake intake) {
        this.accounts = accounts;
        this.profiles = profiles;
        this.intake = intake;
    }

    @Incoming("tallies")
    Uni<Void> onTally(ConsumerRecord<String, byte[]> record) {
        return intake.take(
                record,
                TallyChanged.class,
                tally -> change(
                                tally.userId(),
                                current -> current.with(tally),
                                profile -> new UserEvent.Recounted(profile.id(), profile.counts()))
                        .replaceWithVoid());
    }

    Uni<Profile> set(AuthApi.NewPicture picture) {
        return change(
                        picture.userId(),
                        current -> current.with(picture),
                        profile -> new UserEvent.Updated(profile.id(), profile))
                .map(profile -> profile.orElseThrow(() -> ApiException.notFound("user")));
    }

    /** Empty for a deleted account. */
    private Uni<Optional<Profile>> change(
            long userId, UnaryOperator<Showcase> edit, Function<Profile, UserEvent> news) {
        return Transaction.run(
                Turn.WHOLE_DATABASE,
                transaction -> accounts.withIds(List.of(userId))
                        .call(found -> transaction.publish(found.stream()
                                .filter(account -> account.show(edit.apply(account.showcase())))
                                .map(profiles::of)
                                .map(news)
                                .toList()))
                        .map(found -> found.stream().findFirst().map(profiles::of)));
    }
}

package io.parley.notifications.mailbox;

import com.google.common.collect.Comparators;
import com.google.common.collect.Lists;
import io.parley.access.Role;
import io.parley.api.request.DisplayOptions;
import io.parley.clients.AsUser;
import io.parley.clients.ServiceClients;
import io.parley.clients.ServiceName;
import io.parley.clients.api.AuthApi;
import io.parley.errors.ErrorCode;
import io.parley.events.MessageEvent;
import io.parley.events.PostEvent;
import io.parley.journal.Entry;
import io.parley.journal.Journal;
import io.parley.journal.JournalEventLoop;
import io.parley.journal.JournalReader;
import io.parley.journal.OffsetNotRetainedException;
import io.parley.journal.cache.AccessCache;
import io.parley.notifications.engine.Firing;
import io.parley.notifications.engine.RuleMatcher;
import io.parley.notifications.engine.RulesByOwner;
import io.parley.runtime.Unis;
import io.parley.views.MailboxItem;
import io.parley.views.paging.PageRequest;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** One poll of a delta queue: walks the journal until something has come or the time is up. For the {@link JournalEventLoop} only. */
final class QueuePoll {
    /** Stands for the queue among the user's rules. */
    static final long RULE_ID = 0;

    /** How soon a poll notices that a later one has taken over. */
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(1);

    /** For a queue that is far behind. What is left waits for the next poll. */
    private static final Duration LONGEST_CATCHING_UP = Duration.ofSeconds(10);

    /** The beans that every poll uses. */
    @Singleton
    record Beans(
            Journal journal,
            RuleMatcher matcher,
            AccessCache access,
            QueueStore store,
            ServiceClients serviceClients) {}

    record Options(RulesByOwner ruleSet, DisplayOptions display, Instant deadline, BooleanSupplier clientLeft) {}

    private final Beans beans;
    private final QueueStore.Lease lease;
    private final Options options;
    private final Instant stopCatchingUp = Instant.now().plus(LONGEST_CATCHING_UP);
    private final List<Long> found = new ArrayList<>();
    private Instant checkedAt = Instant.now();
    private final JournalReader reader;

    QueuePoll(Beans beans, QueueStore.Lease lease, Options options) {
        this.beans = beans;
        this.lease = lease;
        this.options = options;
        this.reader = beans.journal.readerAt(lease.position());
    }

    /** The newest first. */
    Uni<List<MailboxItem>> run() {
        return steps().onFailure(OffsetNotRetainedException.class)
                .recoverWithUni(gone -> startAgainAt(beans.journal.endOffset()));
    }

    private Uni<List<MailboxItem>> steps() {
        return Multi.createBy()
                .repeating()
                .uni(this::step)
                .whilst(Optional::isEmpty)
                .collect()
                .last()
                .map(Optional::orElseThrow);
    }

    /** Gives the answer, once there is one. */
    private Uni<Optional<List<MailboxItem>>> step() {
        long head = beans.journal.endOffset();
        return beans.matcher.sort(options.ruleSet(), reader, head).chain(sorted -> {
            take(sorted);
            boolean catchingUp = reader.offset() < head
                    && found.size() < PageRequest.MAX_COUNT
                    && Instant.now().isBefore(stopCatchingUp);
            return catchingUp ? Unis.just(Optional.empty()) : fetchFound().chain(this::answerOrWait);
        });
    }

    /** What does not fit into one answer stays in the queue. */
    private void take(RuleMatcher.Sorted sorted) {
        List<Firing> own = sorted.firings().stream()
                .filter(firing -> firing.rule().id() == RULE_ID)
                .toList();
        int room = PageRequest.MAX_COUNT - found.size();
        own.stream().limit(room).forEach(firing -> found.add(firing.subjectId()));
        reader.moveTo(own.size() > room ? own.get(room).offset() : sorted.next());
    }

    /** With a new internal token, since the wait may have outlasted the request's own, or its token. */
    private Uni<List<MailboxItem>> fetchFound() {
        List<Long> ids = List.copyOf(Lists.reverse(found));
        found.clear();
        return ids.isEmpty()
                ? AsUser.none()
                : beans.serviceClients
                        .get(ServiceName.AUTH)
                        .call(AuthApi.RENEW, new AuthApi.TokenId(lease.user().tokenId()))
                        .chain(internalToken -> new AsUser(beans.serviceClients, internalToken.jwt())
                                .items(ids, options.display().asQuery()))
                        .map(items -> ids.stream()
                                .flatMap(id -> Stream.ofNullable(items.get(id)))
                                .toList());
    }

    /** Nothing is taken off the queue for a client that has left. */
    private Uni<Optional<List<MailboxItem>>> answerOrWait(List<MailboxItem> items) {
        Duration left = Duration.between(Instant.now(), options.deadline());
        if (options.clientLeft().getAsBoolean()) {
            return Unis.just(Optional.of(List.of()));
        }
        if (!items.isEmpty() || left.toMillis() <= 0) {
            return beans.store.move(lease, reader.offset()).map(held -> Optional.of(held ? items : List.of()));
        }
        return reader.await(this::mayConcern, Comparators.min(left, LONGEST_WAIT))
                .chain(this::stillHolds)
                .map(held -> held ? Optional.empty() : Optional.of(List.of()));
    }

    private Uni<Boolean> stillHolds() {
        return Instant.now().isBefore(checkedAt.plus(LONGEST_WAIT))
                ? Unis.just(true)
                : beans.store.isLatest(lease).invoke(() -> checkedAt = Instant.now());
    }

    /** It is asked of every entry for every waiting poll, so it only rules out what is certain. */
    private boolean mayConcern(Entry entry) {
        return entry.event() instanceof MessageEvent.Created sent
                ? beans.access
                        .cached(sent.message().channelId())
                        .map(channel -> channel.roleOf(lease.user().id()).includes(Role.READER))
                        .orElse(true)
                : entry.event() instanceof PostEvent.Created;
    }

    private Uni<List<MailboxItem>> startAgainAt(long head) {
        return beans.store
                .move(lease, head)
                .chain(() -> Uni.createFrom()
                        .failure(ErrorCode.GONE.exception(
                                "What this queue held is no longer kept. It goes on from now.")));
    }
}

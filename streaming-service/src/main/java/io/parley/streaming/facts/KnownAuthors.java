package io.parley.streaming.facts;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import io.parley.access.Caller;
import io.parley.api.user.People;
import io.parley.api.user.Profile;
import io.parley.api.user.Relations;
import io.parley.directory.Directory;
import io.parley.service.Unis;
import io.parley.streaming.Loop;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * An author, and how a reader stands to them. A whole room can miss the cache at one moment, so the streams that were
 * woken together share their calls. For the {@link Loop} only.
 */
@Singleton
public final class KnownAuthors {
    private static final int MAX_READERS_PER_CALL = 1_000;

    private record Answer(Map<Long, Profile> authors, Map<Long, Relations> readers) {
        People of(long readerId, long authorId) {
            return new People(Maps.filterKeys(authors, id -> id == authorId), requireNonNull(readers.get(readerId)));
        }
    }

    private record Question(Set<Long> authorIds, Set<Long> readerIds, CompletableFuture<Answer> answer) {}

    private final Directory directory;
    private final Loop loop;
    private @Nullable Question gathering;

    KnownAuthors(Directory directory, Loop loop) {
        this.directory = directory;
        this.loop = loop;
    }

    public Uni<People> of(Caller.User reader, long authorId) {
        return atHand(reader.id(), authorId).map(Unis::just).orElseGet(() -> fetch(reader, authorId));
    }

    public Optional<People> atHand(long readerId, long authorId) {
        return directory.peopleAtHand(readerId, authorId);
    }

    /** Whether an author follows a reader who has very many followers is a question of its own. */
    private Uni<People> fetch(Caller.User reader, long authorId) {
        Question question = gather();
        question.authorIds().add(authorId);
        question.readerIds().add(reader.id());
        return Uni.createFrom()
                .completionStage(question.answer().thenApply(all -> all.of(reader.id(), authorId)))
                .chain(people -> people.viewer().hasMoreFollowers()
                        ? directory.people(reader, List.of(authorId))
                        : Unis.just(people));
    }

    private Question gather() {
        if (gathering == null || gathering.readerIds().size() >= MAX_READERS_PER_CALL) {
            Question next = new Question(new HashSet<>(), new HashSet<>(), new CompletableFuture<>());
            loop.execute(() -> ask(next)); // Behind the streams that are awake.
            gathering = next;
        }
        return gathering;
    }

    private void ask(Question question) {
        gathering = null;
        Uni.createFrom()
                .deferred(() -> Unis.both(
                        directory.profiles(question.authorIds()),
                        directory.relationsOf(question.readerIds()),
                        Answer::new))
                .subscribe()
                .with(question.answer()::complete, question.answer()::completeExceptionally);
    }
}

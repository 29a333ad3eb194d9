package io.parley.compat.esme;

import static java.util.Objects.requireNonNullElse;

import io.parley.annotations.Annotation;
import io.parley.annotations.ChannelTitle;
import io.parley.api.request.Ids;
import io.parley.compat.http.Request;
import io.parley.compat.nativeapi.NativeCall;
import io.parley.compat.nativeapi.NativeChannel;
import io.parley.compat.nativeapi.NativeReply;
import io.parley.compat.nativeapi.Scan;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.runtime.Unis;
import io.parley.views.paging.Page;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Any private channel but a private-message one is a pool. Its name is its title, or else its id. */
record Pools(Request request) {
    private static final String TYPE = "org.apache.esme.pool";

    /** In the order of the native lists: readers, writers, editors. */
    enum Permission {
        READ("reader"),
        WRITE("writer"),
        ADMIN("editor");

        private final String role;

        Permission(String role) {
            this.role = role;
        }

        static Optional<Permission> named(String name) {
            String plain = name.equalsIgnoreCase("Read/Write") ? "Write" : name;
            return Arrays.stream(values())
                    .filter(one -> one.name().equalsIgnoreCase(plain))
                    .findFirst();
        }

        List<Long> holdersIn(NativeChannel pool) {
            return requireNonNullElse(
                    List.of(pool.readers(), pool.writers(), pool.editors())
                            .get(List.of(values()).indexOf(this))
                            .userIds(),
                    List.of());
        }
    }

    private record NewPool(String type, List<Annotation> annotations, boolean autoSubscribe) {}

    private record NewRole(String role) {}

    static String nameOf(NativeChannel pool) {
        return ChannelTitle.in(pool.annotations()).orElse(Long.toString(pool.id()));
    }

    /** The newest first. */
    Uni<Page<NativeChannel>> all() {
        return Scan.whole(
                channels("channels", "search").with("is_private", 1).with("order", "id"),
                NativeChannel.class,
                Pools::isPool);
    }

    /** Anybody can put a user into a pool of any name, so the user's own comes first, and a choice among others is refused. */
    Uni<NativeChannel> named(String name) {
        return all().map(newest -> {
            List<NativeChannel> pools = newest.values();
            List<NativeChannel> byId = pools.stream()
                    .filter(pool -> Long.toString(pool.id()).equals(name))
                    .toList();
            List<NativeChannel> titled = pools.stream()
                    .filter(pool -> nameOf(pool).equalsIgnoreCase(name))
                    .toList();
            List<NativeChannel> own = titled.stream()
                    .filter(pool -> pool.owner() != null && request.isBy(pool.owner()))
                    .toList();
            List<NativeChannel> best = Stream.of(own, byId, titled)
                    .filter(some -> !some.isEmpty())
                    .findFirst()
                    .orElseThrow(Pools::unknown);
            if (best.size() > 1 || (newest.more() && own.isEmpty() && byId.isEmpty())) {
                throw ErrorCode.FORBIDDEN.exception("Several of your pools may have this name. Give the id.");
            }
            return best.get(0);
        });
    }

    /** Empty only for a request that has no {@code pool} at all, or an empty one. */
    Uni<Optional<Long>> inParameter() {
        if (request.input().hasOtherThanText("pool")) {
            throw ApiException.invalid("pool", "must be a name");
        }
        return request.input()
                .text("pool")
                .map(name -> named(name).map(found -> Optional.of(found.id())))
                .orElseGet(() -> Unis.just(Optional.empty()));
    }

    /** For a route that says where a message goes. A {@code pool} that says otherwise may have been meant to keep it private. */
    Uni<?> requireNoOtherThan(@Nullable Long poolId) {
        return inParameter().invoke(named -> {
            if (named.isPresent() && !named.get().equals(poolId)) {
                throw ApiException.invalid("pool", "is not where this route posts");
            }
        });
    }

    Uni<NativeChannel> inPath() {
        String named = request.arguments().get(0);
        return Ids.parse(named)
                .map(id -> channels("channels")
                        .lookUp(List.of(id), NativeChannel.class)
                        .map(found ->
                                found.stream().filter(Pools::isPool).findFirst().orElseThrow(Pools::unknown)))
                .orElseGet(() -> named(named));
    }

    Uni<NativeChannel> create(String name) {
        NewPool pool = new NewPool(TYPE, List.of(ChannelTitle.annotation(name, "")), true);
        return all().chain(pools -> {
            if (pools.values().stream().map(Pools::nameOf).anyMatch(name::equalsIgnoreCase)) {
                throw ErrorCode.ALREADY_DONE.exception("You have a pool of this name already.");
            }
            return channels("channels").post(pool).map(NativeReply::channel);
        });
    }

    /** With no permission, the user is removed. Only the lists that change are sent, so as to undo no other edit. */
    Uni<NativeReply> permit(NativeChannel pool, long userId, Optional<Permission> permission) {
        NativeCall member = channels("channels", pool.id(), "members", userId);
        return permission
                .map(given -> member.call(HttpMethod.PUT, new NewRole(given.role)))
                .orElseGet(() -> member.call(HttpMethod.DELETE));
    }

    private NativeCall channels(Object... path) {
        return request.nativeApi().channels(path).with("include_channel_annotations", 1);
    }

    private static boolean isPool(NativeChannel channel) {
        return !channel.isInactive()
                && !channel.isConversation()
                && !channel.readers().everyone()
                && !channel.readers().anyUser()
                && !channel.writers().anyUser();
    }

    private static ApiException unknown() {
        return ErrorCode.FORBIDDEN.exception("You have no such pool.");
    }
}

package io.parley.compat.gnusocial;

import static java.util.stream.Collectors.toSet;

import io.parley.api.request.Ids;
import io.parley.compat.http.Request;
import io.parley.compat.nativeapi.NativeApi;
import io.parley.compat.nativeapi.NativeCall;
import io.parley.compat.nativeapi.NativeChannel;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.runtime.Unis;
import io.parley.views.UserView;
import io.parley.views.paging.Page;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Groups in the native API, as one caller. */
public record Groups(NativeApi nativeApi) {
    public static NativeCall annotated(NativeCall call) {
        return call.with("include_channel_annotations", 1);
    }

    /** By id or nickname. Of two channels with one nickname, the older has it. */
    public Uni<Group> named(String name) {
        return find(name).map(found -> found.orElseThrow(() -> ApiException.notFound("group")));
    }

    public Uni<Optional<Group>> find(String name) {
        Optional<Long> id = Ids.parse(name);
        if (id.isPresent()) {
            return annotated(nativeApi.channels("channels", id.get())).get().map(answer -> Group.of(answer.channel()));
        }
        return Group.typeOf(name)
                .map(type -> all().with("type", type)
                        .with("count", -1)
                        .getList(NativeChannel.class)
                        .map(found -> found.stream().findFirst().flatMap(Group::of)))
                .orElseGet(() -> Unis.just(Optional.empty()));
    }

    /** Those of the channels that are groups. */
    Uni<Set<Long>> among(List<Long> channelIds) {
        return nativeApi
                .channels("channels")
                .lookUp(channelIds, NativeChannel.class)
                .map(channels -> channels.stream()
                        .flatMap(channel -> Group.of(channel).stream())
                        .map(Group::id)
                        .collect(toSet()));
    }

    public NativeCall all() {
        return annotated(nativeApi.channels("channels", "search"))
                .with("is_public", 1)
                .with("order", "id");
    }

    /** A user's subscriptions are theirs alone to list. */
    public NativeCall joinedBy(UserView user) {
        if (nativeApi.requireUser().id() != user.id()) {
            throw ErrorCode.FORBIDDEN.exception("Only a user themselves may list their groups.");
        }
        return annotated(nativeApi.channels("channels"));
    }

    public static Uni<Page<Group>> page(Request request, NativeCall channels) {
        return Paging.of(request.input())
                .read(
                        channels,
                        NativeChannel.class,
                        channel -> Group.of(channel).isPresent())
                .map(page -> page.map(Group::new));
    }

    public Uni<Boolean> hasMember(Group group, long userId) {
        return nativeApi
                .channels("channels", group.id(), "subscribers", "ids")
                .getList(Long.class)
                .map(ids -> ids.contains(userId));
    }

    public Uni<Group> join(Group group) {
        return membership(group).post().map(answer -> new Group(answer.channel()));
    }

    public Uni<Group> leave(Group group) {
        return membership(group).delete().map(answer -> new Group(answer.channel()));
    }

    public NativeCall messages(long groupId) {
        return nativeApi
                .messages("channels", groupId, "messages")
                .with("include_message_annotations", 1)
                .with("include_deleted", 0);
    }

    public NativeCall membership(Group group) {
        return annotated(nativeApi.channels("channels", group.id(), "subscribe"));
    }
}

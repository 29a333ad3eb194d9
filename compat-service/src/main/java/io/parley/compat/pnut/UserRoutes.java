package io.parley.compat.pnut;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.annotations.Annotation;
import io.parley.api.request.Query;
import io.parley.compat.http.Reply;
import io.parley.compat.nativeapi.NativeCall;
import io.parley.errors.ApiException;
import io.parley.markup.EntityHints;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

final class UserRoutes {
    private record Edit(
            @Nullable String name,
            @Nullable About content,
            @Nullable String locale,
            @Nullable String timezone,
            @Nullable JsonNode raw) {}

    private record About(@Nullable String text) {}

    private record NativeEdit(
            @Nullable String name,
            @Nullable Description description,
            @Nullable String locale,
            @Nullable String timezone,
            @Nullable List<Annotation> annotations) {}

    private record Description(String text, EntityHints entities) {}

    private UserRoutes() {}

    static void addTo(Pnut.Table table) {
        addList(table, "users", x -> x.nativeApi().auth("users"));
        addList(table, "users/search", x -> x.nativeApi().auth("users", "search"));
        table.add(
                "GET users/{user}",
                x -> x.asked(x.nativeApi().auth("users", x.user())).get().map(x::oneUser));
        table.add("PUT users/me", UserRoutes::replace);
        table.add("PATCH users/me", x -> edit(x, x.request().input().as(Edit.class)));
        addList(table, "users/{user}/following", x -> x.nativeApi().posts("users", x.user(), "following"));
        addList(table, "users/{user}/followers", x -> x.nativeApi().posts("users", x.user(), "followers"));
        addList(table, "users/{user}/muted", x -> x.nativeApi().auth("users", x.user(), "muted"));
        addList(table, "users/{user}/blocked", x -> x.nativeApi().auth("users", x.user(), "blocked"));
        addRelation(table, "follow", x -> x.nativeApi().posts("users", x.user(), "follow"));
        addRelation(table, "mute", x -> x.nativeApi().auth("users", x.user(), "mute"));
        addRelation(table, "block", x -> x.nativeApi().auth("users", x.user(), "block"));
        List.of("avatar", "cover").forEach(picture -> addPicture(table, picture));
    }

    static void addList(Pnut.Table table, String path, Function<PnutCall, NativeCall> route) {
        table.add("GET " + path, x -> x.asked(route.apply(x)).get().map(x::users));
    }

    private static void addRelation(Pnut.Table table, String name, Function<PnutCall, NativeCall> route) {
        table.add(
                "PUT users/{user}/" + name, x -> x.asked(route.apply(x)).post().map(x::oneUser));
        table.add(
                "DELETE users/{user}/" + name,
                x -> x.asked(route.apply(x)).delete().map(x::oneUser));
    }

    private static void addPicture(Pnut.Table table, String picture) {
        table.add(
                "GET users/{user}/" + picture,
                x -> x.nativeApi()
                        .user(x.user())
                        .map(user ->
                                Reply.redirect((picture.equals("avatar") ? user.avatarImage() : user.coverImage()).url()
                                        + sizeIn(x.query()))));
        table.add(
                "POST users/me/" + picture,
                x -> x.nativeApi()
                        .files("users", "me", picture)
                        .upload(HttpMethod.POST, x.request().input().requiredFile(picture))
                        .map(x::oneUser));
        table.add(
                "DELETE users/me/" + picture,
                x -> x.nativeApi().files("users", "me", picture).delete().map(x::oneUser));
    }

    private static String sizeIn(Query query) {
        String size = Stream.of("w", "h")
                .flatMap(side -> query.id(side).map(pixels -> side + "=" + pixels).stream())
                .collect(Collectors.joining("&"));
        return size.isEmpty() ? "" : "?" + size;
    }

    /** What a PUT leaves out is removed. A user must have a name here, so theirs becomes their handle. */
    private static Uni<Reply> replace(PnutCall call) {
        Edit sent = call.request().input().as(Edit.class);
        return call.nativeApi()
                .user("me")
                .chain(user -> edit(
                        call,
                        new Edit(
                                requireNonNullElse(sent.name(), user.username()),
                                sent.content() == null || sent.content().text() == null
                                        ? new About("")
                                        : sent.content(),
                                ApiException.required("locale", sent.locale()),
                                ApiException.required("timezone", sent.timezone()),
                                sent.raw())));
    }

    private static Uni<Reply> edit(PnutCall call, Edit edit) {
        Description description = Optional.ofNullable(edit.content())
                .map(About::text)
                .map(text -> new Description(text, PnutSubmission.hints(null)))
                .orElse(null);
        return call.asked(call.nativeApi().auth("users", "me"))
                .call(
                        HttpMethod.PATCH,
                        new NativeEdit(
                                edit.name(), description, edit.locale(), edit.timezone(), Raw.read(edit.raw(), true)))
                .map(call::oneUser);
    }
}

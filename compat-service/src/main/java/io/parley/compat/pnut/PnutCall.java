package io.parley.compat.pnut;

import static java.util.stream.Collectors.toMap;

import io.parley.api.json.Json;
import io.parley.api.request.Query;
import io.parley.api.request.UserRef;
import io.parley.compat.http.Reply;
import io.parley.compat.http.Request;
import io.parley.compat.nativeapi.NativeApi;
import io.parley.compat.nativeapi.NativeCall;
import io.parley.compat.nativeapi.NativeReply;
import io.parley.errors.ApiException;
import io.parley.views.UserView;
import io.parley.views.envelope.Envelope;
import io.parley.views.paging.Page;
import java.util.Map;
import java.util.function.BiFunction;

/** One request in pnut's dialect: makes its native calls, and shows their answers. */
record PnutCall(Request request, PnutViewer viewer) {

    NativeApi nativeApi() {
        return request.nativeApi();
    }

    Query query() {
        return request.input().parameters();
    }

    /** With the request's own query. */
    NativeCall asked(NativeCall call) {
        return call.with(PnutQuery.of(query()));
    }

    /** The user whom the path names first. */
    String user() {
        String named = request.arguments().get(0);
        return named.equals("me")
                ? named
                : UserRef.parse(named)
                        .orElseThrow(() -> ApiException.notFound("user"))
                        .toString();
    }

    Reply show(Object data) {
        return Reply.json(Json.bytes(Envelope.ok(data)));
    }

    /** A 202 stays one: the write is stored, but not yet seen everywhere. */
    Reply show(NativeReply answer, int success, Object data) {
        Envelope.Meta meta = answer.meta();
        int status = meta.code() == 200 ? success : meta.code();
        Map<String, Integer> unread = meta.unreadCounts() == null
                ? null
                : meta.unreadCounts().entrySet().stream()
                        .collect(toMap(type -> Raw.pnutType(type.getKey()), Map.Entry::getValue, Integer::sum));
        Envelope.Meta shown = new Envelope.Meta(
                status,
                meta.minId(),
                meta.maxId(),
                meta.more(),
                meta.count(),
                viewer.marker(meta.marker()),
                unread,
                null);
        return Reply.json(Json.bytes(new Envelope<>(shown, data))).withStatus(status);
    }

    <T, R> Reply list(NativeReply answer, Class<T> type, BiFunction<T, PnutViewer, R> convert) {
        Page<R> page = answer.page(type).map(item -> convert.apply(item, viewer));
        return show(answer, 200, answer.meta().more() == null ? page.values() : page.items());
    }

    Reply oneUser(NativeReply answer) {
        return show(answer, 200, viewer.show(answer.user()));
    }

    Reply users(NativeReply answer) {
        // A bare id has no room for a pagination_id.
        return viewer.withUsers()
                ? list(answer, UserView.class, PnutUser::of)
                : show(
                        answer,
                        200,
                        answer.page(UserView.class).map(viewer::show).values());
    }
}

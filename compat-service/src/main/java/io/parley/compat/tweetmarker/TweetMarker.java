package io.parley.compat.tweetmarker;

import io.parley.api.json.Json;
import io.parley.compat.http.Reply;
import io.parley.compat.http.Request;
import io.parley.compat.http.Routes;
import io.parley.compat.nativeapi.NativeCall;
import io.parley.compat.nativeapi.NativeReply;
import io.parley.errors.ApiException;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Singleton
public final class TweetMarker {
    private record Read(@Nullable List<Long> read) {}

    private record ReadIds(List<Long> ids) {}

    private record Verified(String username) {}

    private final Accounts accounts;
    private final LastRead lastRead;

    TweetMarker(Accounts accounts, LastRead lastRead) {
        this.accounts = accounts;
        this.lastRead = lastRead;
    }

    public Routes routes() {
        return new Routes(List.of("v2"), List.of())
                .add("GET lastread", lastRead::get)
                .add("POST lastread", lastRead::save)
                .add("GET messages", this::listRead)
                .add("POST messages", this::addRead)
                .add(
                        "GET auth",
                        request -> accounts.own(request)
                                .map(user -> Reply.json(Json.bytes(new Verified(user.username())))));
    }

    private Uni<Reply> listRead(Request request) {
        NativeCall list = readIds(request)
                .with("count", request.input().text("count").orElse(""))
                .with("max_id", request.input().text("max_id").orElse(""));
        return accounts.own(request).chain(list::get).map(TweetMarker::show);
    }

    private Uni<Reply> addRead(Request request) {
        return accounts.own(request)
                .map(user -> new ReadIds(ApiException.required(
                        "read", request.input().as(Read.class).read())))
                .chain(ids -> readIds(request).post(ids))
                .map(TweetMarker::show);
    }

    private static NativeCall readIds(Request request) {
        return request.nativeApi().markers("markers", "read_ids");
    }

    private static Reply show(NativeReply ids) {
        return Reply.json(Json.bytes(new Read(ids.list(Long.class))));
    }
}

package io.parley.compat.pnut;

import io.parley.api.json.Json;
import io.parley.clients.ServiceClient;
import io.parley.clients.api.FilesApi;
import io.parley.compat.http.Reply;
import io.parley.compat.nativeapi.NativeApi;
import io.parley.compat.nativeapi.NativeCall;
import io.parley.runtime.Limits;
import io.parley.views.Statistics;
import io.parley.views.dialect.RateLimits;
import io.smallrye.mutiny.Uni;
import java.util.Optional;

record SystemRoutes(Limits limits, ServiceClient files) {

    /** Where v0 has the statistics. */
    private record Wrapped(PnutStats counts) {}

    void addTo(Pnut.Table table) {
        table.add("GET sys/config", this::config);
        table.add("GET sys/stats", SystemRoutes::stats);
    }

    private Uni<Reply> config(PnutCall call) {
        Optional<RateLimits> rates = Optional.ofNullable(
                        call.request().headers().get(RateLimits.HEADER))
                .map(json -> Json.read(json, RateLimits.class));
        return files.call(FilesApi.ALLOWANCE, FilesApi.Uploader.ANYONE)
                .map(uploads -> call.show(PnutConfig.of(
                        limits, uploads.maxFileSize(), rates, call.viewer().version())));
    }

    private static Uni<Reply> stats(PnutCall call) {
        NativeApi nativeApi = call.nativeApi();
        return Uni.combine()
                .all()
                .unis(
                        nativeApi.auth("stats", "accounts").get().map(answer -> answer.as(Statistics.Accounts.class)),
                        total(nativeApi.files("stats", "files")),
                        total(nativeApi.messages("stats", "messages")),
                        total(nativeApi.posts("stats", "posts")))
                .with(PnutStats::of)
                .map(stats -> call.show(call.viewer().version() == Version.V0 ? new Wrapped(stats) : stats));
    }

    private static Uni<Statistics.Total> total(NativeCall route) {
        return route.get().map(answer -> answer.as(Statistics.Total.class));
    }
}

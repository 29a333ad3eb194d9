package io.parley.compat.gnusocial.twitter;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.parley.compat.gnusocial.SiteUrls;
import io.parley.compat.http.Input;
import io.parley.compat.http.Reply;
import io.parley.compat.http.Request;
import io.parley.compat.http.Routes;
import io.parley.errors.ApiException;
import io.parley.views.UserView;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import org.jspecify.annotations.Nullable;

/** An account's settings. Only the time zone and the language can differ between users. */
record SettingsMethods(SiteUrls site) {
    private static final String DMS_FROM_ANYONE = "all";

    private record Settings(
            String screenName,
            String language,
            Zone timeZone,
            @JsonProperty("protected") boolean isProtected,
            boolean geoEnabled,
            boolean alwaysUseHttps,
            boolean discoverableByEmail,
            String allowDmsFrom,
            SleepTime sleepTime) {}

    private record Zone(String name, String tzinfoName, int utcOffset) {}

    private record SleepTime(
            boolean enabled,
            @Nullable Integer startTime,
            @Nullable Integer endTime) {}

    private record Edit(@Nullable String timezone, @Nullable String locale) {}

    void addTo(Routes routes) {
        routes.add(
                        "GET account/settings",
                        request -> request.nativeApi().user("me").map(user -> show(request, user)))
                .add("POST account/settings", Twitter.write(this::edit));
    }

    /** A user must not be left to think that strangers can no longer write to them. */
    private Uni<Reply> edit(Request request) {
        Input input = request.input();
        if (!input.text("allow_dms_from").orElse(DMS_FROM_ANYONE).equals(DMS_FROM_ANYONE)) {
            throw ApiException.invalid("allow_dms_from", "must be '" + DMS_FROM_ANYONE + "'");
        }
        return request.nativeApi()
                .auth("users", "me")
                .call(
                        HttpMethod.PATCH,
                        new Edit(
                                input.text("time_zone").orElse(null),
                                input.text("lang").orElse(null)))
                .map(answer -> show(request, answer.user()));
    }

    private Reply show(Request request, UserView user) {
        return Documents.of(
                request,
                "settings",
                new Settings(
                        user.username(),
                        user.locale(),
                        new Zone(user.timezone(), user.timezone(), TwitterUser.utcOffsetOf(user)),
                        false,
                        true,
                        site.url("").startsWith("https:"),
                        false,
                        DMS_FROM_ANYONE,
                        new SleepTime(false, null, null)));
    }
}

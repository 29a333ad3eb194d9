package io.parley.compat.http;

import io.parley.api.request.Ids;
import io.parley.api.request.UserRef;
import io.parley.errors.ApiException;
import java.util.Optional;

/** How a request names a user, as the native API spells it. */
public final class UserNames {
    private UserNames() {}

    /** All digits is an id, and anything else a nickname. */
    public static String of(String idOrNickname) {
        return Ids.parse(idOrNickname).map(Object::toString).orElseGet(() -> ofNickname(idOrNickname));
    }

    /** By the path, or by {@code id}, {@code user_id} or {@code screen_name}. */
    public static Optional<String> in(Request request) {
        return request.subject("user_id", "id", "user").map(UserNames::of).or(() -> nicknameIn(request, "screen_name"));
    }

    public static Optional<String> nicknameIn(Request request, String parameter) {
        return request.input().text(parameter).map(UserNames::ofNickname);
    }

    public static String inOrSelf(Request request) {
        return in(request).orElse("me");
    }

    public static String required(Request request) {
        return in(request).orElseThrow(() -> ApiException.invalid("user_id", "or 'screen_name' is required"));
    }

    private static String ofNickname(String nickname) {
        return UserRef.parseName(nickname)
                .orElseThrow(() -> ApiException.notFound("user"))
                .toString();
    }
}

package io.parley.compat.gnusocial.twitter;

import io.parley.compat.http.Reply;
import io.parley.compat.http.Request;
import io.parley.compat.http.Routes;
import io.parley.compat.http.UserNames;
import io.parley.views.UserView;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import java.util.List;

final class MuteMethods {

    void addTo(Routes routes) {
        routes.add("POST mutes/users/create", Twitter.write(request -> set(request, HttpMethod.POST)))
                .add("POST,DELETE mutes/users/destroy", Twitter.write(request -> set(request, HttpMethod.DELETE)))
                .add("GET mutes/users/list", request -> muted(request).map(UserLists.whole(request)::users))
                .add(
                        "GET mutes/users/ids",
                        request -> muted(request).map(UserLists::idsOf).map(UserLists.whole(request)::ids));
    }

    private static Uni<Reply> set(Request request, HttpMethod method) {
        return request.nativeApi()
                .auth("users", UserNames.required(request), "mute")
                .call(method)
                .map(answer -> UserMethods.one(request, answer));
    }

    private static Uni<List<UserView>> muted(Request request) {
        return request.nativeApi().auth("users", "me", "muted").getList(UserView.class);
    }
}

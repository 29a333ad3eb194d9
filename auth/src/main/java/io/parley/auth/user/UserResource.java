package io.parley.auth.user;

import io.parley.access.Caller;
import io.parley.access.Scope;
import io.parley.api.request.Query;
import io.parley.api.request.UserRef;
import io.parley.api.user.Profile;
import io.parley.auth.Urls;
import io.parley.auth.account.AccountSearch;
import io.parley.auth.account.Profiles;
import io.parley.auth.mirror.UserFinder;
import io.parley.auth.personal.AccountCloser;
import io.parley.auth.relation.UserViews;
import io.parley.clients.api.AuthApi;
import io.parley.errors.ApiException;
import io.parley.http.Redirects;
import io.parley.runtime.CallContext;
import io.parley.search.QueryParser;
import io.parley.views.UserView;
import io.parley.views.envelope.Envelope;
import io.parley.views.envelope.WriteVisibility;
import io.parley.views.paging.Page;
import io.parley.views.paging.PageRequest;
import io.parley.views.paging.Window;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;

@Path("/users")
public class UserResource {
    private final UserFinder finder;
    private final UserViews views;
    private final AccountSearch search;
    private final ProfileEditor editor;
    private final AccountCloser closer;

    UserResource(UserFinder finder, UserViews views, AccountSearch search, ProfileEditor editor, AccountCloser closer) {
        this.finder = finder;
        this.views = views;
        this.search = search;
        this.editor = editor;
        this.closer = closer;
    }

    @GET
    @Path("{user}")
    public Uni<Envelope<UserView>> one(@Context CallContext call, @RestPath String user) {
        return view(call, user).map(Envelope::ok);
    }

    @GET
    public Uni<Envelope<List<UserView>>> many(@Context CallContext call) {
        call.caller().requireToken();
        return finder.idsOf(call.query().list("ids", UserRef::parse, "user ids or @names"), call.caller())
                .chain(found -> views.many(call, found.stream().sorted().toList()))
                .map(Envelope::ok);
    }

    @GET
    @Path("search")
    public Uni<Envelope<List<Page.Item<UserView>>>> search(@Context CallContext call) {
        Caller.Identified caller = call.caller().requireToken();
        String query = ApiException.required("q", call.query().text("q").orElse(null));
        Window window = PageRequest.of(call.query()).window();
        // The best comes first and a page runs downwards, so a position falls as the rank rises.
        return search.find(query, AuthApi.Viewer.of(caller))
                .map(ranked -> window.select(
                                IntStream.range(0, ranked.size()).boxed().toList(),
                                rank -> (long) Window.TOP_RANK - rank)
                        .map(ranked::get))
                .chain(page -> show(call, page))
                .map(page -> Envelope.found(page).withIgnored(QueryParser.ignoredIn(call.query(), "q")));
    }

    @GET
    @Path("all")
    public Uni<Envelope<List<Page.Item<UserView>>>> all(@Context CallContext call) {
        return search.all(
                        AuthApi.Viewer.of(call.caller().requireToken()),
                        PageRequest.of(call.query()).window())
                .chain(page -> show(call, page))
                .map(Envelope::paged);
    }

    @GET
    @Path("me")
    public Uni<Envelope<UserView>> me(@Context CallContext call) {
        return one(call, "me");
    }

    @PUT
    @Path("me")
    public Uni<Envelope<UserView>> replace(@Context CallContext call, ProfileRequest request) {
        return edit(call, call.caller().requireUser(Scope.UPDATE_PROFILE), request.requireWhole());
    }

    @PATCH
    @Path("me")
    public Uni<Envelope<UserView>> update(@Context CallContext call, ProfileRequest request) {
        return edit(call, call.caller().requireUser(Scope.UPDATE_PROFILE), request);
    }

    /** The account is gone at once, and the other services follow. */
    @DELETE
    @Path("me")
    public Uni<Envelope<UserView>> delete(@Context CallContext call) {
        return closer.close(call.caller().requireUser(Scope.UPDATE_PROFILE), call.query())
                .map(last -> Envelope.of(WriteVisibility.PENDING, Profiles.ownView(last, call.display())));
    }

    @GET
    @Path("{user}/avatar")
    public Uni<Response> avatar(@Context CallContext call, @RestPath String user) {
        return view(call, user).map(found -> redirect(found.avatarImage(), call.query()));
    }

    @GET
    @Path("{user}/cover")
    public Uni<Response> cover(@Context CallContext call, @RestPath String user) {
        return view(call, user).map(found -> redirect(found.coverImage(), call.query()));
    }

    @GET
    @Path("me/avatar")
    public Uni<Response> ownAvatar(@Context CallContext call) {
        return avatar(call, "me");
    }

    @GET
    @Path("me/cover")
    public Uni<Response> ownCover(@Context CallContext call) {
        return cover(call, "me");
    }

    private Uni<Page<UserView>> show(CallContext call, Page<Long> ids) {
        return views.userViews(call.caller(), ids.values()).map(people -> people.views(ids, call.display()));
    }

    private Uni<UserView> view(CallContext call, String user) {
        return finder.idOf(user, call.caller()).chain(id -> views.one(call, id));
    }

    private Uni<Envelope<UserView>> edit(CallContext call, Caller.User user, ProfileRequest request) {
        return editor.edit(user, request).map(profile -> Envelope.ok(Profiles.ownView(profile, call.display())));
    }

    /** Passes on the size that was asked for and nothing else, as the query may hold a token. */
    private static Response redirect(Profile.Image image, Query query) {
        Map<String, String> size = new LinkedHashMap<>();
        Stream.of("w", "h").forEach(side -> query.text(side).ifPresent(pixels -> size.put(side, pixels)));
        return Redirects.to(size.isEmpty() ? image.url() : image.url() + "?" + Urls.encode(size));
    }
}

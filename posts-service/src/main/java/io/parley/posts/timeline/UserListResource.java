package io.parley.posts.timeline;

import io.parley.api.post.Timeline;
import io.parley.api.request.Ids;
import io.parley.clients.users.UserDirectory;
import io.parley.posts.post.PostLookups;
import io.parley.posts.view.UserPresenter;
import io.parley.runtime.CallContext;
import io.parley.runtime.Unis;
import io.parley.views.UserView;
import io.parley.views.envelope.Envelope;
import io.parley.views.paging.Page;
import io.parley.views.paging.PageRequest;
import io.parley.views.paging.Window;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
public class UserListResource {
    private final UserLists lists;
    private final Timelines timelines;
    private final PostLookups posts;
    private final UserDirectory directory;
    private final UserPresenter presenter;

    UserListResource(
            UserLists lists, Timelines timelines, PostLookups posts, UserDirectory directory, UserPresenter presenter) {
        this.lists = lists;
        this.timelines = timelines;
        this.posts = posts;
        this.directory = directory;
        this.presenter = presenter;
    }

    @GET
    @Path("users/{user}/following")
    public Uni<Envelope<List<Page.Item<UserView>>>> following(@Context CallContext call, @RestPath String user) {
        return ofUser(call, user, Timeline.Kind.FOLLOWING, UserLists.Source.FOLLOWING);
    }

    @GET
    @Path("users/{user}/followers")
    public Uni<Envelope<List<Page.Item<UserView>>>> followers(@Context CallContext call, @RestPath String user) {
        return ofUser(call, user, Timeline.Kind.FOLLOWERS, UserLists.Source.FOLLOWERS);
    }

    @GET
    @Path("users/{user}/following/ids")
    public Uni<Envelope<List<Long>>> followingIds(@Context CallContext call, @RestPath String user) {
        return ids(call, user, UserLists.Source.FOLLOWING);
    }

    @GET
    @Path("users/{user}/followers/ids")
    public Uni<Envelope<List<Long>>> followerIds(@Context CallContext call, @RestPath String user) {
        return ids(call, user, UserLists.Source.FOLLOWERS);
    }

    @GET
    @Path("posts/{id}/stars")
    public Uni<Envelope<List<Page.Item<UserView>>>> starredBy(@Context CallContext call, @RestPath String id) {
        return ofPost(call, id, UserLists.Source.STARRED);
    }

    @GET
    @Path("posts/{id}/reposters")
    public Uni<Envelope<List<Page.Item<UserView>>>> reposters(@Context CallContext call, @RestPath String id) {
        return ofPost(call, id, UserLists.Source.REPOSTED);
    }

    private Uni<Envelope<List<Page.Item<UserView>>>> ofUser(
            CallContext call, String user, Timeline.Kind kind, UserLists.Source source) {
        return timelines
                .ownerNamed(user, call.caller().requireToken())
                .chain(id -> timelines.withMarker(call, kind.of(id), window -> users(call, source, id, window)));
    }

    private Uni<Envelope<List<Page.Item<UserView>>>> ofPost(CallContext call, String id, UserLists.Source source) {
        Window window = PageRequest.of(call.query()).window();
        return posts.one(call.caller().requireToken(), Ids.of("post", id))
                .chain(post -> post.isDeleted()
                        ? Unis.just(Envelope.paged(new Page<UserView>(List.of(), false)))
                        : users(call, source, post.original().id(), window));
    }

    private Uni<Envelope<List<Long>>> ids(CallContext call, String user, UserLists.Source source) {
        Window window = PageRequest.of(call.query()).windowOfIds();
        return timelines
                .ownerNamed(user, call.caller().requireToken())
                .chain(id -> page(call, source, id, window))
                .map(Envelope::ids);
    }

    private Uni<Envelope<List<Page.Item<UserView>>>> users(
            CallContext call, UserLists.Source source, long subjectId, Window window) {
        return page(call, source, subjectId, window)
                .chain(page -> presenter
                        .userViews(call.caller(), page.values())
                        .map(people -> people.views(page, call.display())))
                .map(Envelope::paged);
    }

    private Uni<Page<Long>> page(CallContext call, UserLists.Source source, long subjectId, Window window) {
        return directory.relationsOf(call.caller()).chain(viewer -> lists.page(source, subjectId, window, viewer));
    }
}

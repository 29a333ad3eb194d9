package io.parley.posts.interaction;

import io.parley.access.Caller;
import io.parley.api.post.Post;
import io.parley.api.request.Query;
import io.parley.clients.users.UserDirectory;
import io.parley.errors.ApiException;
import io.parley.posts.interaction.InteractionStore.Interaction;
import io.parley.posts.post.PostLookups;
import io.parley.posts.view.PostViews;
import io.parley.runtime.CallContext;
import io.parley.views.PostPresenter;
import io.parley.views.UserView;
import io.parley.views.envelope.Envelope;
import io.parley.views.paging.Page;
import io.parley.views.paging.PageRequest;
import io.parley.views.paging.Window;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

@Path("/")
public class InteractionResource {
    /** App.net's other actions. They may be asked for, and never happen. */
    private static final Set<String> UNUSED_ACTIONS =
            Set.of("welcome", "broadcast_create", "broadcast_subscribe", "broadcast_unsubscribe");

    /** The objects are posts, or for a follow the user. */
    public record InteractionView(
            InteractionKind action, Instant eventDate, List<? extends Record> objects, List<UserView> users) {}

    private final InteractionStore store;
    private final UserDirectory directory;
    private final PostLookups posts;
    private final PostViews views;

    InteractionResource(InteractionStore store, UserDirectory directory, PostLookups posts, PostViews views) {
        this.store = store;
        this.directory = directory;
        this.posts = posts;
        this.views = views;
    }

    @GET
    @Path("users/me/interactions")
    public Uni<Envelope<List<Page.Item<InteractionView>>>> list(@Context CallContext call) {
        Caller.User user = call.caller().requireUser();
        List<InteractionKind> actions = actionsIn(call.query());
        Window window = PageRequest.of(call.query()).window();
        return directory
                .relationsOf(user)
                .chain(relations -> store.page(relations, actions, window))
                .chain(page -> show(call, user, page))
                .map(Envelope::paged);
    }

    private static List<InteractionKind> actionsIn(Query query) {
        List<String> asked = query.list("interaction_actions");
        List<InteractionKind> known = Stream.of(InteractionKind.values())
                .filter(action -> asked.isEmpty() || asked.contains(action.key()))
                .toList();
        if (asked.stream().filter(name -> !UNUSED_ACTIONS.contains(name)).count()
                > (asked.isEmpty() ? 0 : known.size())) {
            throw ApiException.invalid("interaction_actions", "must list follow, reply, repost or star");
        }
        return known;
    }

    private Uni<Page<InteractionView>> show(CallContext call, Caller.User user, Page<Interaction> page) {
        List<Long> postIds = page.values().stream()
                .filter(one -> one.action() != InteractionKind.FOLLOW)
                .map(Interaction::objectId)
                .toList();
        List<Long> userIds = Stream.concat(
                        Stream.of(user.id()), page.values().stream().flatMap(one -> one.userIds().stream()))
                .toList();
        return posts.many(user, postIds)
                .chain(found -> views.askedBy(call)
                        .presenterOf(found, userIds)
                        .map(presenter -> page.map(one -> view(one, found, presenter))));
    }

    private static InteractionView view(Interaction one, List<Post> posts, PostPresenter presenter) {
        Function<Long, Stream<UserView>> user = id -> presenter.userViews().view(id, presenter.display()).stream();
        List<? extends Record> objects = one.action() == InteractionKind.FOLLOW
                ? user.apply(one.objectId()).toList()
                : posts.stream()
                        .filter(post -> post.id() == one.objectId())
                        .map(presenter::show)
                        .toList();
        return new InteractionView(
                one.action(),
                one.eventDate(),
                objects,
                one.userIds().stream().flatMap(user).toList());
    }
}

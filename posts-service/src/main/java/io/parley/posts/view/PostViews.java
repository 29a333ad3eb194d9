package io.parley.posts.view;

import io.parley.api.post.Post;
import io.parley.api.user.Relations;
import io.parley.clients.users.UserDirectory;
import io.parley.runtime.CallContext;
import io.parley.runtime.Failures;
import io.parley.views.PostPresenter;
import io.parley.views.PostView;
import io.parley.views.Reactions;
import io.parley.views.UserViewContext;
import io.parley.views.link.PublicLinks;
import io.parley.views.paging.Page;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Shows posts to a caller, in the same few look-ups however many there are. */
@Singleton
public class PostViews {
    private final UserDirectory directory;
    private final UserPresenter presenter;
    private final ReactionStore reactions;
    private final PublicLinks links;

    PostViews(UserDirectory directory, UserPresenter presenter, ReactionStore reactions, PublicLinks links) {
        this.directory = directory;
        this.presenter = presenter;
        this.reactions = reactions;
        this.links = links;
    }

    /** Reads the call's parameters at once, so that a bad one is refused before anything is written. */
    public Viewer askedBy(CallContext call) {
        return new Viewer(call, ReactionStore.Samples.of(call.query()));
    }

    public final class Viewer {
        private final CallContext call;
        private final ReactionStore.Samples samples;

        private Viewer(CallContext call, ReactionStore.Samples samples) {
            this.call = call;
            this.samples = samples;
        }

        public Uni<PostView> one(Post post) {
            return presenterOf(List.of(post), List.of()).map(presenter -> presenter.show(post));
        }

        public Uni<List<PostView>> all(List<Post> posts) {
            return presenterOf(posts, List.of())
                    .map(presenter -> posts.stream().map(presenter::show).toList());
        }

        public Uni<Page<PostView>> page(Page<Post> page) {
            return presenterOf(page.values(), List.of()).map(presenter -> page.map(presenter::show));
        }

        public Uni<PostView> afterWrite(Post post) {
            return despiteOutage(post, one(post));
        }

        /** Nobody has starred or reposted a new post, so that is looked up only to show the empty lists. */
        public Uni<PostView> afterCreation(Post post) {
            if (samples.starredBy() || samples.reposters()) {
                return afterWrite(post);
            }
            return despiteOutage(
                    post,
                    directory
                            .relationsOf(call.caller())
                            .chain(viewer -> presenterOf(List.of(post), List.of(), viewer, Reactions.NONE))
                            .map(presenter -> presenter.show(post)));
        }

        public Uni<PostPresenter> presenterOf(List<Post> posts, Collection<Long> otherUsers) {
            return directory
                    .relationsOf(call.caller())
                    .chain(viewer -> reactions
                            .to(posts, viewer, samples)
                            .chain(found -> presenterOf(posts, otherUsers, viewer, found)));
        }

        /** The write is stored, so an outage elsewhere costs its reply the users and does not fail it. */
        private Uni<PostView> despiteOutage(Post post, Uni<PostView> whole) {
            return whole.onFailure(Failures::isOutage)
                    .recoverWithItem(
                            () -> new PostPresenter(UserViewContext.NOBODY, Reactions.NONE, call.display(), links)
                                    .show(post));
        }

        private Uni<PostPresenter> presenterOf(
                List<Post> posts, Collection<Long> otherUsers, Relations viewer, Reactions found) {
            Set<Long> shown = new HashSet<>(otherUsers);
            posts.forEach(post -> shown.addAll(post.authors()));
            found.users().forEach(shown::add);
            return presenter
                    .userViews(viewer, shown)
                    .map(userViews -> new PostPresenter(userViews, found, call.display(), links));
        }
    }
}

package io.parley.views;

import io.parley.annotations.Annotation;
import io.parley.api.post.Post;
import io.parley.api.request.DisplayOptions;
import io.parley.api.user.Profile;
import io.parley.markup.Quotation;
import io.parley.text.RichText;
import io.parley.views.link.PublicLinks;
import io.parley.views.link.ReadToken;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Shows posts to one reader. A repost mirrors its original, except in what the reader has done to it. */
public record PostPresenter(UserViewContext userViews, Reactions reactions, DisplayOptions display, PublicLinks links) {
    public PostView show(Post post) {
        Post original = post.original();
        Optional<RichText> said = textOf(post);
        boolean personal = userViews.viewerRelations().isUser();
        return new PostView(
                post.id(),
                userViews.view(post.userId(), display).orElse(null),
                post.createdAt(),
                post.source(),
                said.map(RichText::text).orElse(null),
                display.html() ? said.map(RichText::html).orElse(null) : null,
                said.map(RichText::entities).orElse(post.entities()),
                display.postAnnotations() ? annotationsOf(original) : null,
                post.replyTo(),
                post.threadId(),
                links.to("/posts/" + post.id()),
                original.numReplies(),
                original.numStars(),
                original.numReposts(),
                original.machineOnly(),
                onlyIf(post.isNsfw() || original.isNsfw()),
                onlyIf(original.revision() > 0),
                original.revision() > 0 ? original.revision() : null,
                onlyIf(post.isDeleted()),
                personal ? reactions.youStarred().contains(post.id()) : null,
                personal ? reactions.youReposted().contains(post.id()) : null,
                usersIn(reactions.starredBy().get(post.id())),
                usersIn(reactions.reposters().get(post.id())),
                post.repostOf() == null || post.isDeleted() ? null : show(original));
    }

    private Optional<RichText> textOf(Post post) {
        Post original = post.original();
        if (original.text() == null || original.html() == null) {
            return Optional.empty();
        }
        RichText text = new RichText(original.text(), original.html(), original.entities());
        Profile author = userViews.profiles().get(original.userId());
        return Optional.of(
                post.repostOf() == null || author == null ? text : Quotation.of(text, author.username(), author.id()));
    }

    private List<Annotation> annotationsOf(Post original) {
        return Attachment.shownIn(original.annotations(), new ReadToken(ReadToken.Holder.POST, original.id()), links);
    }

    private @Nullable List<UserView> usersIn(@Nullable List<Long> ids) {
        return ids == null
                ? null
                : ids.stream()
                        .flatMap(id -> userViews.view(id, display).stream())
                        .toList();
    }

    private static @Nullable Boolean onlyIf(boolean holds) {
        return holds ? true : null;
    }
}

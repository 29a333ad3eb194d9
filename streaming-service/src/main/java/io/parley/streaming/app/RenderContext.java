package io.parley.streaming.app;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.api.post.Post;
import io.parley.api.request.DisplayOptions;
import io.parley.clients.api.ChannelsApi;
import io.parley.views.PostPresenter;
import io.parley.views.PostView;
import io.parley.views.Reactions;
import io.parley.views.UserView;
import io.parley.views.UserViewContext;
import io.parley.views.link.PublicLinks;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What an app may see of one batch, and everything that its frames show. None of it depends on who is looking. */
record RenderContext(
        List<ActivityEvent> visible,
        Authorization authorization,
        UserViewContext userViews,
        Map<Long, JsonNode> channels,
        Map<Long, ChannelsApi.Subscribers> subscribers,
        Map<Long, Set<Long>> silencers,
        PublicLinks links) {

    /** Absent for a deleted account. */
    @Nullable
    UserView user(long userId) {
        return userViews.view(userId, DisplayOptions.EVERYTHING).orElse(null);
    }

    PostView post(Post post) {
        return new PostPresenter(userViews, Reactions.NONE, DisplayOptions.EVERYTHING, links).show(post);
    }

    String typeOf(long channelId) {
        return requireNonNull(authorization.channels().get(channelId)).type();
    }

    ChannelsApi.Subscribers subscribersOf(long channelId) {
        return requireNonNull(subscribers.get(channelId));
    }

    /** Those who mute or block the user. */
    Set<Long> silencersOf(long userId) {
        return silencers.getOrDefault(userId, Set.of());
    }
}

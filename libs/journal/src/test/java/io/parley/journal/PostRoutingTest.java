package io.parley.journal;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.api.json.Json;
import io.parley.api.post.Post;
import io.parley.api.post.Timeline;
import io.parley.events.PostEvent;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PostRoutingTest {
    private static final Post POST = Json.read("{\"id\": \"2\", \"user_id\": \"1\", \"thread_id\": \"2\"}", Post.class);

    @ParameterizedTest
    @ValueSource(strings = {"izmir", "İzmir", "IZMIR"})
    void aHashtagReachesTheSubscribersOfEverySpelling(String spelling) {
        PostRouting routing = PostRouting.of(new PostEvent.Deleted(POST, Set.of(), Set.of("i\u0307zmir")));
        Timeline followed = Timeline.ofTag(spelling);

        assertThat(routing.isIn(followed, 7, Set.of())).isTrue();
        assertThat(routing.timelines()).map(RoutingKey.OfTimeline::new).contains(new RoutingKey.OfTimeline(followed));
    }
}

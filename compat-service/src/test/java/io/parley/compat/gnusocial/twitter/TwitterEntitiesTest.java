package io.parley.compat.gnusocial.twitter;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.text.Entities;
import io.parley.text.Hashtag;
import io.parley.text.Link;
import io.parley.text.Mention;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TwitterEntitiesTest {
    private static final String TEXT = "😀 @BOB #Tea see this [example.com]";
    private static final Entities ENTITIES = new Entities(
            List.of(new Mention("bob", "7", 2, 4, false)),
            List.of(new Hashtag("tea", 7, 4)),
            List.of(new Link("this", "https://example.com/a", 16, 4, 18)));

    @Test
    void indicesCountCodePointsAndNamesKeepTheirCase() {
        TwitterEntities shown = TwitterEntities.of(TEXT, ENTITIES, Map.of(), List.of());

        assertThat(shown.userMentions())
                .containsExactly(new TwitterEntities.UserMention(7, "7", "BOB", "BOB", List.of(2, 6)));
        assertThat(shown.hashtags()).containsExactly(new TwitterEntities.Tag("Tea", List.of(7, 11)));
    }

    @Test
    void aLinkLeavesItsPhishingGuardInTheText() {
        assertThat(TwitterEntities.of(TEXT, ENTITIES, Map.of(), List.of()).urls())
                .containsExactly(new TwitterEntities.Url(
                        "https://example.com/a", "https://example.com/a", "this", List.of(16, 20)));
    }
}

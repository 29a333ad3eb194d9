package io.parley.compat.tweetmarker;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CollectionNamesTest {

    private final CollectionNames names = new CollectionNames(7);

    @ParameterizedTest
    @CsvSource({
        "timeline, my_stream",
        "mentions, mentions:7",
        "lists.1, lists.1",
        "channel:12, channel:12",
        "channel:012, tweetmarker:channel:012",
        "channel:news, tweetmarker:channel:news",
        "tweetmarker:a, tweetmarker:tweetmarker:a"
    })
    void aCollectionHasOneMarkerAndBack(String collection, String marker) {
        assertThat(names.markerOf(collection)).isEqualTo(marker);
        assertThat(names.collectionOf(marker)).contains(collection);
    }

    @ParameterizedTest
    @ValueSource(strings = {"unified", "timeline", "mentions", "tweetmarker:a"})
    void aMarkerThatAnotherStandsForIsNoCollection(String marker) {
        assertThat(names.collectionOf(marker)).isEmpty();
    }
}

package io.parley.text;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.api.post.Timeline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HashtagTest {
    @ParameterizedTest
    @CsvSource({"İzmir, izmir", "IŞIK, ışık", "Straße, STRASSE", "ΟΔΟΣ, οδοσ", "CAFE\u0301, café", "ＡＢＣ, abc", "ｶﾞｰ, ガー"
    })
    void spellingsOfOneTagShareATimeline(String one, String other) {
        assertThat(Hashtag.fold(one)).isEqualTo(Hashtag.fold(other));
        assertThat(Timeline.ofTag(one).folded()).isEqualTo(Timeline.ofTag(other).folded());
    }

    @Test
    void accentsTellTagsApartAndMarkersKeepTheirNames() {
        assertThat(Hashtag.fold("año")).isNotEqualTo(Hashtag.fold("ano"));
        assertThat(Timeline.ofTag("Straße").markerName()).isEqualTo("tag:straße");
    }
}

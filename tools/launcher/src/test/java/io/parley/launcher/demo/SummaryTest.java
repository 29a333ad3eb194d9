package io.parley.launcher.demo;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.launcher.LauncherJson;
import org.junit.jupiter.api.Test;

class SummaryTest {
    @Test
    void aMessageFrameShowsWhoSaidWhat() {
        var frame = LauncherJson.tree("""
                {"meta": {"type": "message"},
                 "data": [{"id": "7", "html": "<span>Hi</span>", "text": "Hi", "user": {"username": "bob"}}]}""");

        assertThat(Summary.ofFrame(frame)).isEqualTo("message [{user: @bob, id: \"7\", text: \"Hi\"}]");
    }

    @Test
    void aFrameWithoutATypeIsShownWhole() {
        String greeting = "{\"meta\":{\"connection_id\":\"c1\"}}";

        assertThat(Summary.ofFrame(LauncherJson.tree(greeting))).isEqualTo(greeting);
    }
}

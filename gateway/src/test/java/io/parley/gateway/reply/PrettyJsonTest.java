package io.parley.gateway.reply;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.buffer.Buffer;
import org.junit.jupiter.api.Test;

class PrettyJsonTest {
    @Test
    void changesNothingButWhiteSpace() {
        Buffer json = Buffer.buffer("{\"numbers\":[1.10,1E+400,-0],\"text\":\"😀\",\"none\":[]}");

        assertThat(PrettyJson.indent(json)).hasToString("""
                {
                    "numbers": [
                        1.10,
                        1E+400,
                        -0
                    ],
                    "text": "😀",
                    "none": []
                }
                """);
    }
}

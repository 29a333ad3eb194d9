package io.parley.files.download;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ByteRangeTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bytes=0-0                      | bytes 0-0/10
            bytes=3-                       | bytes 3-9/10
            bytes=3-999                    | bytes 3-9/10
            bytes=-4                       | bytes 6-9/10
            bytes=-99                      | bytes 0-9/10
            bytes=-0                       |
            bytes=10-                      |
            bytes=5-4                      |
            bytes=-                        |
            bytes=0-1,3-4                  |
            bytes=0-99999999999999999999   |
            """)
    void onlyOneRangeThatTheFileHasIsServed(String header, String served) {
        assertThat(ByteRange.of(header, 10).map(range -> range.asHeader(10))).isEqualTo(Optional.ofNullable(served));
    }
}

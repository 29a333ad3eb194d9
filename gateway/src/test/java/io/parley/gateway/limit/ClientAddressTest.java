package io.parley.gateway.limit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClientAddressTest {
    private static final String SOCKET = "192.0.2.1";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            192.0.2.7            | 0 | 192.0.2.1
            192.0.2.7, 192.0.2.8 | 1 | 192.0.2.8
            192.0.2.7, 192.0.2.8 | 2 | 192.0.2.7
            192.0.2.7            | 2 | 192.0.2.1
            unknown              | 1 | 192.0.2.1
            2001:db8::1          | 1 | 2001:db8::2
            ::ffff:192.0.2.7     | 1 | 192.0.2.7
            """)
    void believesOnlyTrustedProxies(String forwardedFor, int trustedProxies, String countedAs) {
        assertThat(ClientAddress.of(SOCKET, List.of(forwardedFor), trustedProxies))
                .isEqualTo(direct(countedAs));
    }

    @Test
    void tellsNetworksApart() {
        assertThat(Stream.of("192.0.2.1", "192.0.2.2", "2001:db8:0:1::1", "2001:db8:0:2::1")
                        .map(ClientAddressTest::direct))
                .doesNotHaveDuplicates();
    }

    private static String direct(String address) {
        return ClientAddress.of(address, List.of(), 0);
    }
}

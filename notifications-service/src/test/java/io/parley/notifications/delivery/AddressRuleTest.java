package io.parley.notifications.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.common.net.Inet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Only literals are read here. Nothing is resolved or connected to. */
class AddressRuleTest {

    private final AddressRule strict = new AddressRule(List.of());

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.0.0.0",
                "127.0.0.1",
                "127.255.255.254",
                "10.0.0.1",
                "172.16.0.0",
                "172.31.255.255",
                "192.168.1.1",
                "169.254.0.1",
                "100.64.0.1",
                "224.0.0.1",
                "255.255.255.255",
                "::",
                "::1",
                "fe80::1",
                "fd00::1",
                "ff02::1",
                "::ffff:10.0.0.1",
                "64:ff9b::a00:1",
                "2002:a00:1::",
                "2001::1"
            })
    void whatIsNotPublicIsRefused(String address) {
        assertThat(strict.admits(Inet.parseInetAddress(address))).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "9.255.255.255",
                "11.0.0.0",
                "172.15.255.255",
                "172.32.0.0",
                "100.128.0.0",
                "223.255.255.255",
                "2600::1"
            })
    void whatIsPublicIsAdmitted(String address) {
        assertThat(strict.admits(Inet.parseInetAddress(address))).isTrue();
    }

    @Test
    void theOperatorAllowsANetworkAndNoMore() {
        AddressRule lenient = new AddressRule(List.of(Inet.parseCidrAddress("10.1.0.0/16")));

        assertThat(lenient.admits(Inet.parseInetAddress("10.1.2.3"))).isTrue();
        assertThat(lenient.admits(Inet.parseInetAddress("10.2.0.0"))).isFalse();
    }
}

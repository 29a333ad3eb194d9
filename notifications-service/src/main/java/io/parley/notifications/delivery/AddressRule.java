package io.parley.notifications.delivery;

import io.smallrye.common.net.CidrAddress;
import io.smallrye.common.net.Inet;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.util.List;
import java.util.stream.Stream;

/** Which addresses a user's URL may lead to: public ones, and those in the networks that the operator allows. */
record AddressRule(List<CidrAddress> allowed) {

    private static final List<CidrAddress> NOT_PUBLIC = Stream.of(
                    "0.0.0.0/8",
                    "10.0.0.0/8",
                    "100.64.0.0/10",
                    "127.0.0.0/8",
                    "169.254.0.0/16",
                    "172.16.0.0/12",
                    "192.0.0.0/24",
                    "192.0.2.0/24",
                    "192.88.99.0/24",
                    "192.168.0.0/16",
                    "198.18.0.0/15",
                    "198.51.100.0/24",
                    "203.0.113.0/24",
                    "224.0.0.0/3",
                    "2001::/23",
                    "2001:db8::/32",
                    "2002::/16")
            .map(Inet::parseCidrAddress)
            .toList();

    /** All other IPv6 is local, multicast, reserved, or a way to wrap an IPv4 address. */
    private static final CidrAddress GLOBAL_UNICAST = Inet.parseCidrAddress("2000::/3");

    boolean admits(InetAddress address) {
        boolean isPublic =
                (address instanceof Inet4Address || GLOBAL_UNICAST.matches(address)) && !isIn(NOT_PUBLIC, address);
        return isPublic || isIn(allowed, address);
    }

    private static boolean isIn(List<CidrAddress> networks, InetAddress address) {
        return networks.stream().anyMatch(network -> network.matches(address));
    }
}

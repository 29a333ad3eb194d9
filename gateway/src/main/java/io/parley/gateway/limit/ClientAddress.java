package io.parley.gateway.limit;

import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/** Whose allowance a request without a token comes out of. */
public final class ClientAddress {
    /** One subscriber holds a whole /64 of IPv6. */
    private static final int MAX_PREFIX_BYTES = 8;

    private ClientAddress() {}

    /** Each proxy appends the address that it saw. Whatever comes before theirs is the client's own claim. */
    public static String of(String socketAddress, List<String> forwardedFor, int trustedProxies) {
        String[] hops = String.join(",", forwardedFor).split(",", -1);
        Optional<String> forwarded = trustedProxies > 0 && trustedProxies <= hops.length
                ? networkOf(hops[hops.length - trustedProxies].strip())
                : Optional.empty();
        return forwarded.or(() -> networkOf(socketAddress)).orElse(socketAddress);
    }

    private static Optional<String> networkOf(String address) {
        return Optional.ofNullable(NetUtil.createInetAddressFromIpAddressString(address))
                .map(InetAddress::getAddress)
                .map(bytes -> HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, MAX_PREFIX_BYTES)));
    }
}

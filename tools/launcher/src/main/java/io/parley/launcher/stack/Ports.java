package io.parley.launcher.stack;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.IntPredicate;

/** Chooses ports. */
final class Ports {
    // Below the ephemeral range, where an outgoing connection could take the port of a stopped process.
    static final int LOWEST = 10_000;
    static final int HIGHEST = 29_999;

    private Ports() {}

    /** Gives each name its fixed port, else its remembered one if that is free, else a new one. */
    static Map<String, Integer> assign(
            Collection<String> names, Map<String, Integer> fixed, Map<String, Integer> remembered, IntPredicate free) {
        var ports = new TreeMap<>(fixed);
        Set<Integer> spokenFor = new HashSet<>(remembered.values());
        spokenFor.addAll(fixed.values());
        for (String name : names) {
            if (!ports.containsKey(name)) {
                Integer old = remembered.get(name);
                boolean reusable = old != null && !fixed.containsValue(old) && free.test(old);
                ports.put(name, reusable ? old : pick(spokenFor, free));
            }
        }
        return ports;
    }

    static boolean isFree(int port) {
        try (var socket = new ServerSocket()) {
            socket.setReuseAddress(true);
            socket.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
            return true;
        } catch (IOException taken) {
            return false;
        }
    }

    private static Integer pick(Set<Integer> spokenFor, IntPredicate free) {
        while (true) {
            int port = ThreadLocalRandom.current().nextInt(LOWEST, HIGHEST + 1);
            if (spokenFor.add(port) && free.test(port)) {
                return port;
            }
        }
    }
}

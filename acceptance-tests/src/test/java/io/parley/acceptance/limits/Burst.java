package io.parley.acceptance.limits;

import io.parley.testing.Client;
import io.parley.testing.RawHttp;
import io.parley.testing.TestReply;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Sends one endpoint's valid request on many connections, and only then reads the replies. */
record Burst(World world, SweptOperation endpoint, int size) {
    /** With one reply for each status of a rejection. */
    record Outcome(String operation, int served, Map<Integer, String> rejections) {
        /** A rate limit would keep the burst from the service. */
        boolean isSound() {
            return served > 0
                    && rejections.keySet().stream().allMatch(status -> status < 500)
                    && !rejections.getOrDefault(429, "").contains("rate-limited");
        }
    }

    Outcome run() throws IOException {
        Outcome outcome = send(false);
        if (outcome.served() == 0 && outcome.rejections().containsKey(403)) {
            outcome = send(true);
        }
        if (endpoint.has("x-revokes-token")) {
            world.replaceUser();
        }
        return outcome;
    }

    private Outcome send(boolean asApp) throws IOException {
        world.forgetThings();
        world.callAsApp(asApp);
        SweptRequest request = new Samples(world, endpoint).requestFor("");
        List<Client> callers = Stream.generate(world::caller).limit(size).toList();
        List<RawHttp> wires = new ArrayList<>();
        try {
            while (wires.size() < size) {
                wires.add(endpoint.connect());
            }
            for (int i = 0; i < size; i++) {
                request.writeTo(wires.get(i), callers.get(i), endpoint.method());
            }
            return read(wires);
        } finally {
            for (RawHttp http : wires) {
                http.close();
            }
        }
    }

    private Outcome read(List<RawHttp> wires) throws IOException {
        int served = 0;
        Map<Integer, String> rejections = new TreeMap<>();
        for (RawHttp http : wires) {
            TestReply reply = http.readReply();
            if (reply.status() < 400) {
                served++;
            } else {
                rejections.putIfAbsent(reply.status(), reply.text());
            }
        }
        return new Outcome(endpoint.id(), served, rejections);
    }
}

package io.parley.acceptance.faults;

import io.parley.acceptance.support.TestStack;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** The faults of a run, in a seeded order. */
final class FaultSchedule {
    private static final List<String> SERVICES =
            List.of("auth", "markers", "messages", "channels", "streaming", "notifications", "posts", "files");
    private static final List<String> SINGLES = List.of("gateway", "kafka", "postgres", "keycloak");

    private FaultSchedule() {}

    /** The faults that reach furthest for the time that they take. */
    static List<Fault> brief(Random random) {
        return shuffled(
                List.of(
                        new Fault.Kill(List.of(anyOf("messages", random), anyOf("streaming", random))),
                        new Fault.Kill(List.of(
                                "gateway", anyOf("channels", random), anyOf("posts", random), anyOf("files", random))),
                        new Fault.Kill(List.of("postgres")),
                        new Fault.Kill(List.of("kafka")),
                        new Fault.Pause(List.of(anyOf("markers", random), anyOf("auth", random))),
                        new Fault.PauseRelayLeader("messages")),
                random);
    }

    /** Deals every kind of fault once before it deals any again. */
    static List<Fault> deal(int count, Random random) {
        return Stream.generate(() -> shuffled(whole(random), random))
                .flatMap(List::stream)
                .limit(count)
                .toList();
    }

    private static List<Fault> whole(Random random) {
        List<Fault> faults = new ArrayList<>();
        for (String service : SERVICES) {
            faults.add(new Fault.Kill(List.of(anyOf(service, random))));
            faults.add(new Fault.Kill(TestStack.replicasOf(service)));
            faults.add(new Fault.Pause(
                    random.nextInt(3) == 0 ? TestStack.replicasOf(service) : List.of(anyOf(service, random))));
        }
        for (String process : SINGLES) {
            faults.add(new Fault.Kill(List.of(process)));
            faults.add(new Fault.Pause(List.of(process)));
        }
        faults.add(new Fault.PauseRelayLeader("messages"));
        faults.add(new Fault.PauseRelayLeader(
                shuffled(List.of("channels", "markers", "posts"), random).get(0)));
        faults.add(new Fault.During("kafka", new Fault.Kill(TestStack.replicasOf("messages"))));
        faults.add(new Fault.RollingRestart(SERVICES));
        return faults;
    }

    private static String anyOf(String service, Random random) {
        return shuffled(TestStack.replicasOf(service), random).get(0);
    }

    private static <T> List<T> shuffled(List<T> items, Random random) {
        List<T> copy = new ArrayList<>(items);
        Collections.shuffle(copy, random);
        return copy;
    }
}

package io.parley.clients;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** The replicas of one service, used round-robin. One that has just failed is tried last for a short time. */
final class Replicas {
    private final List<Replica> all;
    private final AtomicInteger turn = new AtomicInteger();

    Replicas(List<Replica> all) {
        this.all = List.copyOf(all);
    }

    /**
     * The order in which the next call tries the replicas. Those with an open circuit breaker are left out. Those that
     * failed recently come last.
     */
    List<Replica> nextOrder() {
        if (all.size() == 1) {
            // A lone address may be a load balancer's, where a second attempt can reach another replica.
            return all.get(0).breaker().isOpen() ? List.of() : Collections.nCopies(2, all.get(0));
        }
        List<Replica> order = new ArrayList<>(all.size());
        List<Replica> backingOff = new ArrayList<>();
        for (Replica replica : all) {
            if (!replica.breaker().isOpen()) {
                (replica.isBackingOff() ? backingOff : order).add(replica);
            }
        }
        Collections.rotate(order, -turn.getAndIncrement());
        order.addAll(backingOff);
        return order;
    }
}

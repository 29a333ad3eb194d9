package io.parley.clients;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** The addresses of one service, which take turns. One that has just failed sits out for a moment. */
final class Replicas {
    private final List<Replica> all;
    private final AtomicInteger turn = new AtomicInteger();

    Replicas(List<Replica> all) {
        this.all = List.copyOf(all);
    }

    /**
     * The order in which the next call tries them, without those whose circuit breaker is open. Those that sit out come
     * last, since one may be back already.
     */
    List<Replica> nextOrder() {
        if (all.size() == 1) {
            // A lone address may be a load balancer's, where a second attempt can reach another replica.
            return all.get(0).breaker().isOpen() ? List.of() : Collections.nCopies(2, all.get(0));
        }
        List<Replica> order = new ArrayList<>(all.size());
        List<Replica> resting = new ArrayList<>();
        for (Replica replica : all) {
            if (!replica.breaker().isOpen()) {
                (replica.isResting() ? resting : order).add(replica);
            }
        }
        Collections.rotate(order, -turn.getAndIncrement());
        order.addAll(resting);
        return order;
    }
}

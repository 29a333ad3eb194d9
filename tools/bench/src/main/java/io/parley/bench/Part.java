package io.parley.bench;

import io.parley.bench.alone.Memory;
import io.parley.bench.alone.Rules;
import io.parley.bench.alone.Timelines;
import io.parley.bench.workload.Latency;
import io.parley.bench.workload.Workloads;

/** What can be measured, in the order in which it is. */
enum Part {
    REST(1),
    SENDS(Workloads.SENDERS),
    PAGES(Workloads.READERS),
    FANOUT(Workloads.AUDIENCE),
    LATENCY(Latency.AUDIENCE),
    INBOX(1),
    SOCKETS(Memory.USERS),
    RULES(Rules.USERS),
    TIMELINE(Timelines.USERS),
    GROWTH(1);

    final int users;

    Part(int users) {
        this.users = users;
    }
}

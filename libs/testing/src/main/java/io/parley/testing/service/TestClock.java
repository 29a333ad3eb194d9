package io.parley.testing.service;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A clock that tests move forward. In between it runs as the system's does, because the service around it has real
 * timeouts. A service's tests share one, so none may expect it to show the real time.
 */
public final class TestClock extends Clock {
    private record Timer(Instant due, Duration delay, Runnable step) {}

    private final Set<Timer> timers = ConcurrentHashMap.newKeySet();
    private volatile Duration ahead = Duration.ZERO;

    @Override
    public Instant instant() {
        return Instant.now().plus(ahead);
    }

    @Override
    public ZoneId getZone() {
        return ZoneOffset.UTC;
    }

    @Override
    public Clock withZone(ZoneId zone) {
        throw new UnsupportedOperationException("Use instant().atZone(zone).");
    }

    /** Runs the timers that fall due on the way, each at its time and on the caller's thread. */
    public synchronized void advance(Duration length) {
        Instant end = instant().plus(length);
        for (Optional<Timer> next = firstDueBy(end); next.isPresent(); next = firstDueBy(end)) {
            moveTo(next.get().due());
            fire(next.get());
        }
        moveTo(end);
    }

    /** Gives what a real timer should run after the same delay. The step runs once, for whichever comes first. */
    public Runnable setTimer(Duration delay, Runnable step) {
        Timer timer = new Timer(instant().plus(delay), delay, step);
        timers.add(timer);
        return () -> fire(timer);
    }

    public boolean hasTimerOf(Duration delay) {
        return timers.stream().anyMatch(timer -> timer.delay().equals(delay));
    }

    private Optional<Timer> firstDueBy(Instant end) {
        return timers.stream().filter(timer -> !timer.due().isAfter(end)).min(Comparator.comparing(Timer::due));
    }

    private void fire(Timer timer) {
        if (timers.remove(timer)) {
            timer.step().run();
        }
    }

    private void moveTo(Instant time) {
        if (time.isAfter(instant())) {
            ahead = Duration.between(Instant.now(), time);
        }
    }
}

package io.parley.streaming;

import io.parley.journal.JournalEventLoop;
import io.parley.testing.service.TestClock;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.Priority;
import jakarta.decorator.Decorator;
import jakarta.decorator.Delegate;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.function.Supplier;

/** The service's own loop, whose timers also fire when the {@link TestClock} passes them. */
@Decorator
@Priority(1)
class TestClockLoop implements JournalEventLoop {
    private final JournalEventLoop real;
    private final TestClock clock;

    @Inject
    TestClockLoop(@Delegate JournalEventLoop real, TestClock clock) {
        this.real = real;
        this.clock = clock;
    }

    @Override
    public void after(Duration delay, Runnable step) {
        real.after(delay, clock.setTimer(delay, step));
    }

    @Override
    public void execute(Runnable step) {
        real.execute(step);
    }

    @Override
    public long nanoTime() {
        return real.nanoTime();
    }

    @Override
    public <T> Uni<T> onDatabaseContext(Supplier<Uni<? extends T>> work) {
        return real.onDatabaseContext(work);
    }
}

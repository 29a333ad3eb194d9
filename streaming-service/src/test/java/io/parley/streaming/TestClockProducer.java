package io.parley.streaming;

import io.parley.testing.service.TestClock;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

@Singleton
final class TestClockProducer {
    @Produces
    @Singleton
    TestClock clock() {
        return new TestClock();
    }
}

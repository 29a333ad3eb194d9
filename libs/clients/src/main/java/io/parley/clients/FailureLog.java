package io.parley.clients;

import io.vertx.core.Vertx;
import io.vertx.core.impl.ContextInternal;
import java.time.Duration;
import org.jboss.logging.Logger;

/** Logs the first failed call to a service, and those that follow it as a count. In an outage every call fails. */
final class FailureLog {
    private static final Logger LOG = Logger.getLogger(ServiceClient.class);
    private static final Duration SUMMARY_EVERY = Duration.ofSeconds(10);

    private final Vertx vertx;
    private final String service;
    private boolean counting;
    private int unlogged;
    private String lastCause = "";

    FailureLog(Vertx vertx, String service) {
        this.vertx = vertx;
        this.service = service;
    }

    synchronized void add(Throwable failure) {
        lastCause = failure.getClass().getSimpleName();
        if (counting) {
            unlogged++;
        } else {
            LOG.warnf("Cannot reach %s: %s", service, lastCause);
            startCounting();
        }
    }

    private void startCounting() {
        counting = true;
        // On the root context, or the summary would carry one request's id.
        ((ContextInternal) vertx.getOrCreateContext()).unwrap().setTimer(SUMMARY_EVERY.toMillis(), due -> summarize());
    }

    private synchronized void summarize() {
        counting = false;
        if (unlogged > 0) {
            LOG.warnf(
                    "Cannot reach %s: %d more calls failed in %d s, the last with %s",
                    service, unlogged, SUMMARY_EVERY.toSeconds(), lastCause);
            unlogged = 0;
            startCounting();
        }
    }
}

package io.parley.markers;

import io.parley.testing.service.KafkaBroker;
import io.parley.testing.service.ServiceHarness;
import io.quarkus.test.common.QuarkusTestResource;

@QuarkusTestResource(value = MarkersHarness.class, parallel = true)
@QuarkusTestResource(value = KafkaBroker.class, parallel = true)
public final class MarkersHarness extends ServiceHarness {
    public MarkersHarness() {
        super("markers");
    }
}

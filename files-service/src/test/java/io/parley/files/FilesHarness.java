package io.parley.files;

import io.parley.testing.service.ServiceHarness;
import io.quarkus.test.common.QuarkusTestResource;

@QuarkusTestResource(FilesHarness.class)
public final class FilesHarness extends ServiceHarness {
    public FilesHarness() {
        super("files");
    }
}

package io.parley.posts;

import io.parley.testing.service.ServiceHarness;
import io.quarkus.test.common.QuarkusTestResource;

@QuarkusTestResource(PostsHarness.class)
public final class PostsHarness extends ServiceHarness {
    public PostsHarness() {
        super("posts");
    }
}

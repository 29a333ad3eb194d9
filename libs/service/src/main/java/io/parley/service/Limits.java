package io.parley.service;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** The sizes that {@code GET /config} shows. Lengths are in code points. */
@ConfigMapping(prefix = "parley.limits")
public interface Limits {
    @WithDefault("2048")
    int messageLength();

    @WithDefault("256")
    int postLength();

    @WithDefault("256")
    int descriptionLength();

    @WithDefault("8192")
    int annotationBytes();
}

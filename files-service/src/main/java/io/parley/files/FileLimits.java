package io.parley.files;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

@ConfigMapping(prefix = "parley.files")
public interface FileLimits {
    @WithDefault("104857600")
    int maxBytes();

    /** Thumbnails count too. */
    @WithDefault("10737418240")
    long bytesPerUser();

    @WithDefault("20000")
    int perUser();

    /** A larger image is stored as a plain file. */
    @WithDefault("200000000")
    int maxPixels();

    /** Of the uploads that are arriving at one replica. A quarter of it, or one file if that is more, is open to each user. */
    @WithDefault("1073741824")
    long spoolBytes();

    /** How long an upload may pause. */
    @WithDefault("60s")
    Duration stallTimeout();
}

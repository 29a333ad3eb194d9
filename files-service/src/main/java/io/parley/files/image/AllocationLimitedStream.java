package io.parley.files.image;

import com.sun.management.ThreadMXBean;
import com.twelvemonkeys.imageio.util.ProgressListenerBase;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageInputStreamImpl;

/**
 * Stops a decoder that allocates too much without making progress. A small WebP can ask for hundreds of megabytes of
 * Huffman tables, which no header shows, and a full heap ends the process.
 */
final class AllocationLimitedStream extends ImageInputStreamImpl {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private final ImageInputStream source;
    private final long maxBytes;
    private long allocatedAtProgress = THREADS.getCurrentThreadAllocatedBytes();

    /** For use on the thread that makes it. */
    AllocationLimitedStream(ImageInputStream source, ImageReader reader, long maxBytes) {
        this.source = source;
        this.maxBytes = maxBytes;
        reader.addIIOReadProgressListener(new ProgressListenerBase() {
            @Override
            public void imageProgress(ImageReader from, float percentage) {
                allocatedAtProgress = THREADS.getCurrentThreadAllocatedBytes();
            }
        });
    }

    @Override
    public int read() throws IOException {
        int next = beforeRead().read();
        streamPos = source.getStreamPosition();
        return next;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = beforeRead().read(bytes, offset, length);
        streamPos = source.getStreamPosition();
        return count;
    }

    private ImageInputStream beforeRead() throws IOException {
        if (THREADS.getCurrentThreadAllocatedBytes() - allocatedAtProgress > maxBytes) {
            throw new IOException("The image takes more memory than its size explains.");
        }
        bitOffset = 0;
        source.seek(streamPos);
        return source;
    }
}

package io.parley.files.image;

import io.parley.api.file.Rendition;
import io.parley.files.FileLimits;
import io.parley.files.storage.Storage;
import io.parley.files.upload.Spool;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.vertx.UniHelper;
import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import jakarta.inject.Singleton;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import javax.imageio.ImageIO;

/** Makes smaller renditions of uploads. They are encoded afresh, so they hold none of a camera's metadata. */
@Singleton
public class Images {
    /** Each takes up to a fifth of the heap, beside its share of the decoder's memory. */
    private static final int DECODED_AT_ONCE = 2;

    /** As a part of the largest heap. Most of it lies outside the heap, in the other half of a pod's memory. */
    private static final double DECODER_MEMORY = 0.6;

    /** The original, now with its true type and its size, and a rendition for each frame. */
    public record Scaled(Storage.Staged original, Map<String, Storage.Staged> renditions) {
        public Map<String, Storage.Staged> withOriginal() {
            Map<String, Storage.Staged> all = new HashMap<>(renditions);
            all.put(Rendition.ORIGINAL, original);
            return all;
        }
    }

    private final FairQueue queue = new FairQueue(DECODED_AT_ONCE, Unis::currentContext);
    private final WorkerExecutor workers;
    private final Decoder decoder;

    Images(Vertx vertx, FileLimits limits) {
        this.workers = vertx.createSharedWorkerExecutor("parley-images", DECODED_AT_ONCE);
        this.decoder =
                new Decoder(limits.maxPixels(), (long) (Runtime.getRuntime().maxMemory() * DECODER_MEMORY));
        ImageIO.setUseCache(false);
    }

    /** Empty if the upload is no image that Parley can read. It may fail with an {@link ImageTooLargeException}. */
    public Uni<Optional<Scaled>> scale(Spool.Tray tray, Storage.Staged upload, Map<String, TargetSize> frames) {
        Callable<Optional<Scaled>> work = () -> {
            Optional<Decoder.Decoded> image = decoder.decode(upload.path());
            return image.isEmpty() ? Optional.empty() : Optional.of(scale(tray, upload, image.get(), frames));
        };
        return queue.submit(tray.userId(), () -> UniHelper.toUni(workers.executeBlocking(work, false)));
    }

    private static Scaled scale(
            Spool.Tray tray, Storage.Staged upload, Decoder.Decoded image, Map<String, TargetSize> frames)
            throws IOException {
        Map<String, Storage.Staged> renditions = new HashMap<>();
        for (Map.Entry<String, TargetSize> frame : frames.entrySet()) {
            renditions.put(frame.getKey(), encode(tray, frame.getValue().fit(image.pixels()), image.format()));
        }
        Rendition sent = upload.rendition();
        return new Scaled(
                new Storage.Staged(
                        upload.path(),
                        new Rendition("image/" + image.format(), sent.size(), sent.sha1(), image.size())),
                renditions);
    }

    private static Storage.Staged encode(Spool.Tray tray, BufferedImage pixels, String sourceFormat)
            throws IOException {
        boolean isPhoto = sourceFormat.equals("jpeg") || sourceFormat.equals("webp");
        String format = isPhoto && !pixels.getColorModel().hasAlpha() ? "jpeg" : "png";
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(pixels, format, bytes);
        return tray.stage(
                new ByteArrayInputStream(bytes.toByteArray()),
                "image/" + format,
                new Rendition.ImageInfo(pixels.getWidth(), pixels.getHeight()));
    }
}

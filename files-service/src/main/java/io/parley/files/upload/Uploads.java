package io.parley.files.upload;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.parley.access.Caller;
import io.parley.errors.ErrorCode;
import io.parley.files.FileLimits;
import io.parley.mime.HeaderValue;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.vertx.UniHelper;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.file.OpenOptions;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.IntConsumer;

/** Receives an upload into the {@link Spool}, so that no file is ever in memory, and clears up after it. */
@Singleton
public class Uploads {
    /** For a multipart body's boundaries and fields. */
    static final int ROOM_FOR_FORM = 256 << 10;

    private final Vertx vertx;
    private final Spool spool;
    private final FileLimits limits;

    Uploads(Vertx vertx, Spool spool, FileLimits limits) {
        this.vertx = vertx;
        this.spool = spool;
        this.limits = limits;
    }

    /** In a multipart form, the content is the part of that name. The upload's files last until the work ends. */
    public <T> Uni<T> receive(
            HttpServerRequest request, Caller.User user, String contentField, Function<Upload, Uni<T>> work) {
        HeaderValue type = HeaderValue.parse(request.getHeader("Content-Type"));
        checkHead(request);
        Spool.Tray tray = spool.trayFor(user.id());
        Path body = tray.newPath();
        UploadReader reader = new UploadReader(tray, contentField, filenameIn(request));
        Future<Upload> upload = arrive(request, tray, body)
                .compose(arrived -> vertx.executeBlocking(() -> read(reader, body, type), false));
        return UniHelper.toUni(upload)
                .invoke(whole -> whole.content()
                        .ifPresent(content -> checkSize(content.rendition().size(), 0)))
                .chain(work::apply)
                .onTermination()
                .invoke(() -> upload.onComplete(over -> vertx.executeBlocking(tray::clear, false)));
    }

    private void checkHead(HttpServerRequest request) {
        String encoding = request.getHeader("Content-Encoding");
        if (encoding != null && !encoding.equalsIgnoreCase("identity")) {
            throw ErrorCode.UNSUPPORTED_MEDIA_TYPE.exception("Send the body without a Content-Encoding.");
        }
        checkSize(Long.parseLong(requireNonNullElse(request.getHeader("Content-Length"), "0")), ROOM_FOR_FORM);
    }

    private Future<Void> arrive(HttpServerRequest request, Spool.Tray tray, Path body) {
        AtomicLong size = new AtomicLong();
        IntConsumer admit = bytes -> {
            checkSize(size.addAndGet(bytes), ROOM_FOR_FORM);
            tray.charge(bytes);
        };
        return vertx.fileSystem()
                .open(body.toString(), new OpenOptions())
                .compose(file -> new BodySpooler(vertx, file, limits.stallTimeout(), admit).from(request));
    }

    private static Upload read(UploadReader reader, Path body, HeaderValue type) throws IOException {
        try (InputStream bytes = Files.newInputStream(body)) {
            return reader.read(bytes, type);
        }
    }

    private void checkSize(long bytes, int allowance) {
        if (bytes - allowance > limits.maxBytes()) {
            throw ErrorCode.BODY_TOO_LARGE.exception("A file may hold at most " + limits.maxBytes() + " bytes.");
        }
    }

    /** A header arrives a character for each byte, and clients send UTF-8. */
    private static Optional<String> filenameIn(HttpServerRequest request) {
        return Optional.ofNullable(request.getHeader("X-ADN-Filename"))
                .map(name -> new String(name.getBytes(ISO_8859_1), UTF_8));
    }
}

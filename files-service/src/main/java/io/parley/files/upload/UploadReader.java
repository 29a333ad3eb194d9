package io.parley.files.upload;

import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.files.storage.Storage;
import io.parley.mime.HeaderValue;
import io.parley.mime.Multipart;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Takes a spooled body apart. It blocks. */
final class UploadReader {
    private static final int MAX_FIELDS = 32;
    private static final int MAX_FIELD_BYTES = 64 << 10;
    private static final String ANY_BYTES = "application/octet-stream";
    private static final Pattern MIME_TYPE = Pattern.compile("[a-z0-9][\\w.+-]{0,126}/[a-z0-9][\\w.+-]{0,126}");

    /** What curl calls any body. */
    private static final String FORM = "application/x-www-form-urlencoded";

    private final Spool.Tray tray;
    private final String contentField;
    private final Map<String, String> fields = new HashMap<>();
    private Optional<Storage.Staged> content = Optional.empty();
    private Optional<String> filename;

    UploadReader(Spool.Tray tray, String contentField, Optional<String> filename) {
        this.tray = tray;
        this.contentField = contentField;
        this.filename = filename;
    }

    /** A body that is no multipart form is the content itself. */
    Upload read(InputStream body, HeaderValue type) throws IOException {
        if (type.main().equals(Multipart.TYPE)) {
            Multipart.read(body, type, this::readPart);
        } else {
            stage(body, type);
        }
        return new Upload(tray, content, filename, fields);
    }

    private void readPart(Multipart.Part part) throws IOException {
        if (!part.name().equals(contentField)) {
            readField(part);
        } else if (content.isPresent()) {
            throw ApiException.invalid(contentField, "may appear only once");
        } else {
            filename = part.filename().or(() -> filename);
            stage(part.content(), part.type());
        }
    }

    private void readField(Multipart.Part part) throws IOException {
        if (part.filename().isPresent() && !part.name().equals("metadata")) {
            throw ErrorCode.INVALID_INPUT.exception(
                    "An upload holds one file, in the part '" + contentField + "'. Derived files are not supported.");
        }
        if (fields.size() == MAX_FIELDS) {
            throw ApiException.overLimit("body", MAX_FIELDS, "fields");
        }
        fields.put(part.name(), part.text(MAX_FIELD_BYTES));
    }

    private void stage(InputStream bytes, HeaderValue type) throws IOException {
        boolean isNamed =
                MIME_TYPE.matcher(type.main()).matches() && !type.main().equals(FORM);
        content = Optional.of(tray.stage(bytes, isNamed ? type.main() : ANY_BYTES, null));
    }
}

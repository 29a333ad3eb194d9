package io.parley.files.upload;

import io.parley.errors.ApiException;
import io.parley.files.storage.Storage;
import java.util.Map;
import java.util.Optional;

/**
 * What a client uploaded, taken apart.
 *
 * @param fields the form's other parts
 */
public record Upload(
        Spool.Tray tray, Optional<Storage.Staged> content, Optional<String> filename, Map<String, String> fields) {
    public Storage.Staged requireContent(String field) {
        return content.orElseThrow(() -> ApiException.invalid(field, "is required"));
    }
}

package io.parley.files.storage;

import io.parley.api.json.Json;
import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Converter;

@Converter
public class BlobsColumn implements AttributeConverter<Blobs, String> {
    @Override
    public String convertToDatabaseColumn(Blobs blobs) {
        return Json.text(blobs.byName());
    }

    @Override
    public Blobs convertToEntityAttribute(String json) {
        return Json.read("{\"by_name\": " + json + "}", Blobs.class);
    }
}

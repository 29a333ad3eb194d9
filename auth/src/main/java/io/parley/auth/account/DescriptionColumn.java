package io.parley.auth.account;

import io.parley.api.json.Json;
import io.parley.text.RichText;
import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Converter;

@Converter
public class DescriptionColumn implements AttributeConverter<RichText, String> {
    @Override
    public String convertToDatabaseColumn(RichText description) {
        return Json.text(description);
    }

    @Override
    public RichText convertToEntityAttribute(String json) {
        return Json.read(json, RichText.class);
    }
}

package io.parley.auth.account;

import io.parley.api.json.Json;
import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Converter;

@Converter
public class ShowcaseColumn implements AttributeConverter<Showcase, String> {
    @Override
    public String convertToDatabaseColumn(Showcase showcase) {
        return showcase.equals(Showcase.EMPTY) ? "" : Json.text(showcase);
    }

    @Override
    public Showcase convertToEntityAttribute(String json) {
        return json.isEmpty() ? Showcase.EMPTY : Json.read(json, Showcase.class);
    }
}

package io.parley.auth.account;

import io.parley.api.json.Json;
import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Converter;

@Converter
public class ProfileExtrasColumn implements AttributeConverter<ProfileExtras, String> {
    @Override
    public String convertToDatabaseColumn(ProfileExtras showcase) {
        return showcase.equals(ProfileExtras.EMPTY) ? "" : Json.text(showcase);
    }

    @Override
    public ProfileExtras convertToEntityAttribute(String json) {
        return json.isEmpty() ? ProfileExtras.EMPTY : Json.read(json, ProfileExtras.class);
    }
}

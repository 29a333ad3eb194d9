package io.parley.persistence;

import io.parley.annotations.Annotation;
import io.parley.api.json.Json;
import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Converter;
import java.util.List;

/** Keeps annotations as JSON text, which unlike {@code jsonb} returns them exactly as they were sent. */
@Converter
public class AnnotationsColumn implements AttributeConverter<List<Annotation>, String> {
    @Override
    public String convertToDatabaseColumn(List<Annotation> annotations) {
        return Json.text(annotations);
    }

    @Override
    public List<Annotation> convertToEntityAttribute(String json) {
        return Json.readList(json, Annotation[].class);
    }
}

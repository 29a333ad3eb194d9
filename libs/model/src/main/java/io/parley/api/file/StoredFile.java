package io.parley.api.file;

import io.parley.access.Source;
import io.parley.annotations.Annotation;
import java.util.List;

public record StoredFile(FileFacts facts, long userId, Source source, boolean isPublic, List<Annotation> annotations) {}

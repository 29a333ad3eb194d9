package io.parley.http.warmup;

import com.fasterxml.jackson.databind.JavaType;
import io.parley.api.json.Json;
import io.parley.api.request.InternalEndpoint;
import io.parley.clients.api.AuthApi;
import io.parley.clients.api.ChannelsApi;
import io.parley.clients.api.MarkersApi;
import io.parley.clients.api.MessagesApi;
import io.parley.events.Event;
import jakarta.ws.rs.HttpMethod;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Has Jackson build its readers and writers, which it would otherwise do on an event loop at each type's first use. */
final class JsonWarmer {
    /** Those that a chat client's requests reach. */
    private static final List<Class<?>> APIS =
            List.of(AuthApi.class, ChannelsApi.class, MarkersApi.class, MessagesApi.class);

    private final Set<JavaType> written = new HashSet<>();

    void warmRoutesOf(Class<?> resource) {
        for (Method method : resource.getDeclaredMethods()) {
            if (isRoute(method)) {
                warmWriter(method.getGenericReturnType());
                Arrays.stream(method.getParameters())
                        .filter(parameter -> parameter.getAnnotations().length == 0)
                        .forEach(body -> warmReader(body.getParameterizedType()));
            }
        }
    }

    void warmCallsAndEvents() throws IllegalAccessException {
        for (Class<?> api : APIS) {
            for (Field constant : api.getFields()) {
                if (constant.get(null) instanceof InternalEndpoint<?, ?> endpoint) {
                    warmWriter(endpoint.requestType());
                    warmReader(endpoint.responseType());
                }
            }
        }
        warmEvents(Event.class);
    }

    private void warmEvents(Class<?> kind) {
        if (kind.isSealed()) {
            Arrays.stream(kind.getPermittedSubclasses()).forEach(this::warmEvents);
        } else {
            warmWriter(kind);
            warmReader(kind);
        }
    }

    /** A reader is built with those of all its parts. */
    private static void warmReader(Type type) {
        Json.MAPPER.readerFor(Json.MAPPER.constructType(type));
    }

    /** The writers of a list's items and of a generic field are not, so this descends. */
    private void warmWriter(Type declared) {
        JavaType type = Json.MAPPER.constructType(declared);
        if (!written.add(type)) {
            return;
        }
        type.getBindings().getTypeParameters().forEach(this::warmWriter);
        if (type.isRecordType()) {
            Json.MAPPER.writerFor(type.getRawClass());
            for (RecordComponent field : type.getRawClass().getRecordComponents()) {
                warmWriter(field.getGenericType());
            }
        }
    }

    private static boolean isRoute(Method method) {
        return Arrays.stream(method.getAnnotations())
                .anyMatch(annotation -> annotation.annotationType().isAnnotationPresent(HttpMethod.class));
    }
}

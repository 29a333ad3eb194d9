package io.parley.http;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.api.json.RequestJson;
import io.parley.api.request.InternalEndpoint;
import io.parley.runtime.Limits;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveResourceInfo;
import org.jboss.resteasy.reactive.server.spi.ServerMessageBodyReader;
import org.jboss.resteasy.reactive.server.spi.ServerRequestContext;

/** Reads every request body, so that each resource gets the same leniency and the same errors. */
@Provider
@Consumes({MediaType.APPLICATION_JSON, MediaType.WILDCARD})
public final class BodyReader implements ServerMessageBodyReader<Object> {
    private final Limits limits;

    BodyReader(Limits limits) {
        this.limits = limits;
    }

    @Override
    public boolean isReadable(Class<?> type, Type genericType, ResteasyReactiveResourceInfo method, MediaType media) {
        return type.isRecord() || type == JsonNode.class;
    }

    @Override
    public Object readFrom(Class<Object> type, Type genericType, MediaType media, ServerRequestContext request)
            throws IOException {
        boolean fromService = request.getRequestHeaders().getHeaderString(InternalEndpoint.SERVICE_KEY_HEADER) != null;
        return read(request.getInputStream(), genericType, fromService);
    }

    // The standard forms, which Quarkus falls back on. They cost it a parse of the method's annotations.

    @Override
    public boolean isReadable(Class<?> type, Type genericType, Annotation[] annotations, MediaType media) {
        return type.isRecord() || type == JsonNode.class;
    }

    @Override
    public Object readFrom(
            Class<Object> type,
            Type genericType,
            Annotation[] annotations,
            MediaType media,
            MultivaluedMap<String, String> headers,
            InputStream body)
            throws IOException {
        return read(body, genericType, headers.containsKey(InternalEndpoint.SERVICE_KEY_HEADER));
    }

    /** Another service may wrap what a client sent, which has been held to the limit already. */
    private Object read(InputStream body, Type type, boolean fromService) throws IOException {
        int maxDepth = fromService ? RequestJson.DEEPEST : limits.jsonDepth();
        return RequestJson.bind(RequestJson.parse(body.readAllBytes(), maxDepth), type);
    }
}

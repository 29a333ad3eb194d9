package io.parley.http;

import io.parley.api.json.Json;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveResourceInfo;
import org.jboss.resteasy.reactive.server.spi.ServerMessageBodyWriter;
import org.jboss.resteasy.reactive.server.spi.ServerRequestContext;

/** Writes a reply in one piece. Quarkus's own writer would make a system call for each 8 KB of it. */
@Provider
@Produces(MediaType.APPLICATION_JSON)
public final class BodyWriter implements ServerMessageBodyWriter<Record> {
    @Override
    public boolean isWriteable(Class<?> type, Type genericType, ResteasyReactiveResourceInfo method, MediaType media) {
        return type.isRecord();
    }

    @Override
    public void writeResponse(Record reply, Type genericType, ServerRequestContext request) {
        request.serverResponse().end(Json.bytes(reply));
    }

    // The standard forms, which Quarkus falls back on.

    @Override
    public boolean isWriteable(Class<?> type, Type genericType, Annotation[] annotations, MediaType media) {
        return type.isRecord();
    }

    @Override
    public void writeTo(
            Record reply,
            Class<?> type,
            Type genericType,
            Annotation[] annotations,
            MediaType media,
            MultivaluedMap<String, Object> headers,
            OutputStream body)
            throws IOException {
        body.write(Json.bytes(reply));
    }
}

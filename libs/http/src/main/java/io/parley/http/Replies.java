package io.parley.http;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.parley.api.json.Json;
import io.parley.clients.ServiceClient;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.runtime.FailureTranslator;
import io.parley.runtime.Failures;
import io.parley.views.envelope.Envelope;
import io.parley.views.envelope.ErrorEnvelope;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** How results and failures become HTTP. */
@Singleton
public final class Replies {
    private final FailureTranslator translator;

    Replies(FailureTranslator translator) {
        this.translator = translator;
    }

    @Produces
    @Singleton
    ObjectMapper objectMapper() {
        return Json.MAPPER;
    }

    @ServerResponseFilter
    public void takeStatusFromEnvelope(ContainerResponseContext response) {
        if (response.getEntity() instanceof Envelope<?> envelope) {
            response.setStatus(envelope.meta().code());
        }
    }

    @ServerExceptionMapper
    public Response onFailure(Throwable failure) {
        return error(translator.translate(failure));
    }

    @ServerExceptionMapper
    public Response onUnroutable(WebApplicationException failure) {
        return error(
                switch (failure.getResponse().getStatus()) {
                    case 404 -> ApiException.notFound("route");
                    case 405 -> ErrorCode.METHOD_NOT_ALLOWED.exception("This route does not take that method.");
                    case 415 ->
                        ErrorCode.UNSUPPORTED_MEDIA_TYPE.exception("This route does not take that content type.");
                    case 400 -> ErrorCode.MALFORMED_BODY.exception("The request cannot be read.");
                    default -> failure;
                });
    }

    public static Response error(Throwable failure) {
        ErrorEnvelope error = Failures.describe(failure);
        Response.ResponseBuilder response = Response.status(error.meta().code())
                .type(MediaType.APPLICATION_JSON_TYPE)
                .entity(error);
        Failures.headersFor(error).forEach(response::header);
        return response.build();
    }

    /** Passes on another service's reply as it came. */
    public static Response relay(ServiceClient.Reply reply) {
        return Response.status(reply.status())
                .type(MediaType.APPLICATION_JSON_TYPE)
                .header("Retry-After", reply.headers().get("Retry-After"))
                .entity(reply.body().getBytes())
                .build();
    }
}

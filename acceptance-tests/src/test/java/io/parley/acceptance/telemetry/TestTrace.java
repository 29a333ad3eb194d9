package io.parley.acceptance.telemetry;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import io.opentelemetry.proto.common.v1.KeyValue;
import io.opentelemetry.proto.trace.v1.ResourceSpans;
import io.opentelemetry.proto.trace.v1.Span;
import io.opentelemetry.proto.trace.v1.TracesData;
import io.parley.acceptance.support.Collector;
import io.parley.testing.Client;
import io.parley.testing.Eventually;
import io.parley.testing.TestReply;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** A trace that a test begins as a client would, and what the collector has received of it. */
record TestTrace(String id) {
    private static final String CLIENT_SPAN = "00000000000000c1";

    private record Step(String service, Span span) {
        @Override
        public String toString() {
            return service.replace("parley-", "") + ": " + span.getName();
        }
    }

    static TestTrace begin() {
        return new TestTrace(UUID.randomUUID().toString().replace("-", ""));
    }

    String traceparent() {
        return "00-" + id + "-" + CLIENT_SPAN + "-01";
    }

    TestReply post(Client client, String path, JsonNode body) {
        return new TestReply(client.request()
                .header("traceparent", traceparent())
                .contentType("application/json")
                .body(body.toString())
                .post(path));
    }

    /** Waits for these spans, each the child of the one before it, and the first the child of the client's. */
    void awaitChain(String... steps) {
        Eventually.holds(() -> {
            List<Step> all = steps();
            assertThat(all).map(step -> chainTo(step, all)).contains(List.of(steps));
        });
    }

    private static List<String> chainTo(Step last, List<Step> all) {
        String parent = hex(last.span().getParentSpanId());
        List<String> chain = new ArrayList<>(
                parent.equals(CLIENT_SPAN)
                        ? List.of()
                        : all.stream()
                                .filter(step -> hex(step.span().getSpanId()).equals(parent))
                                .findFirst()
                                .map(step -> chainTo(step, all))
                                .orElse(List.of("a span that has not arrived")));
        chain.add(last.toString());
        return chain;
    }

    private List<Step> steps() {
        return Collector.exports().stream()
                .flatMap(export -> parse(export).getResourceSpansList().stream())
                .flatMap(TestTrace::stepsIn)
                .filter(step -> hex(step.span().getTraceId()).equals(id))
                .toList();
    }

    private static Stream<Step> stepsIn(ResourceSpans process) {
        KeyValue service = process.getResource().getAttributesList().stream()
                .filter(attribute -> attribute.getKey().equals("service.name"))
                .findFirst()
                .orElseThrow();
        return process.getScopeSpansList().stream()
                .flatMap(scope -> scope.getSpansList().stream())
                .map(span -> new Step(service.getValue().getStringValue(), span));
    }

    /** An export request has the same fields as this. */
    private static TracesData parse(byte[] export) {
        try {
            return TracesData.parseFrom(export);
        } catch (InvalidProtocolBufferException e) {
            throw new AssertionError("Not OTLP", e);
        }
    }

    private static String hex(ByteString id) {
        return HexFormat.of().formatHex(id.toByteArray());
    }
}

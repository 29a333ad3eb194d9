package io.parley.telemetry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.runtime.StartupEvent;
import java.net.URI;
import java.util.Optional;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No span is ended here, so nothing is sent to the endpoint. */
class TracingTest {
    private static final String TRACE_ID = "0123456789abcdef0123456789abcdef";
    private static final String SAMPLED = "00-" + TRACE_ID + "-0123456789abcdef-01";
    private static final Optional<URI> ENDPOINT = Optional.of(URI.create("http://collector.invalid"));

    @Test
    void withoutAnEndpointNothingIsRecordedOrPassedOn() {
        Trace request = started(Optional.empty(), 1, true).sample(SAMPLED).serving();

        assertThat(request).isSameAs(Trace.NONE);
        assertThat(request.traceparent()).isNull();
        assertThat(request.publishing("topic").addTo(new RecordHeaders())).isEmpty();
    }

    @Test
    void theRatioDecidesForARequestThatBringsNoTrace() {
        assertThat(started(ENDPOINT, 0, true).sample(null)).isSameAs(Trace.NONE);
        assertThat(started(ENDPOINT, 1, true).sample(null).serving().traceparent())
                .matches("00-[0-9a-f]{32}-[0-9a-f]{16}-01");
    }

    @Test
    void aClientsTraceIsContinuedUnlessThatIsTurnedOff() {
        assertThat(started(ENDPOINT, 0, true).sample(SAMPLED).serving().id()).isEqualTo(TRACE_ID);
        assertThat(started(ENDPOINT, 1, true).sample(SAMPLED).serving().id()).isEqualTo(TRACE_ID);
        assertThat(started(ENDPOINT, 0, false).sample(SAMPLED)).isSameAs(Trace.NONE);
        assertThat(started(ENDPOINT, 1, false).sample(SAMPLED).serving().id())
                .hasSize(32)
                .isNotEqualTo(TRACE_ID);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "nonsense",
                "00-" + TRACE_ID + "-0123456789abcdef-00",
                "00-" + TRACE_ID + "-0000000000000000-01",
                "00-" + TRACE_ID + "-0123456789abcdef-é中",
                SAMPLED + "-more"
            })
    void anUnsampledOrBrokenHeaderIsNoTrace(String header) {
        assertThat(started(ENDPOINT, 0, true).sample(header)).isSameAs(Trace.NONE);
    }

    @Test
    void aTraceSurvivesAKafkaRecord() {
        Trace sending = started(ENDPOINT, 0, true).sample(SAMPLED).publishing("topic");

        assertThat(Trace.in(sending.addTo(new RecordHeaders())).traceparent())
                .isEqualTo(sending.traceparent())
                .contains(TRACE_ID)
                .isNotEqualTo(SAMPLED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"http://collector:4318", "http://collector:4318/", "http://collector:4318/v1/traces"})
    void theEndpointMayLeaveOutThePath(String endpoint) {
        assertThat(Otlp.tracesUrl(URI.create(endpoint))).isEqualTo("http://collector:4318/v1/traces");
    }

    @Test
    void aWrongSettingIsNamed() {
        assertThatThrownBy(() -> started(ENDPOINT, 10, true)).hasMessageContaining("PARLEY_TRACE_SAMPLE_RATIO");
        assertThatThrownBy(() -> started(Optional.of(URI.create("collector:4318")), 1, true))
                .hasMessageContaining("PARLEY_OTLP_ENDPOINT");
    }

    private static Tracing started(Optional<URI> endpoint, double ratio, boolean followsClients) {
        Tracing tracing = new Tracing(endpoint, ratio, followsClients, "test");
        tracing.start(new StartupEvent());
        return tracing;
    }
}

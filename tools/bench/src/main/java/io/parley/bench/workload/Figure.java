package io.parley.bench.workload;

import java.util.Locale;
import org.HdrHistogram.Histogram;

/** One result. */
public record Figure(String name, double value, Unit unit) {
    public enum Unit {
        PER_SECOND("%,.0f/s"),
        MILLISECONDS("%,.2f ms"),
        SECONDS("%,.1f s"),
        COUNT("%,.0f"),
        KILOBYTES("%,.1f KB"),
        MEGABYTES("%,.0f MB");

        private final String format;

        Unit(String format) {
            this.format = format;
        }
    }

    public static Figure percentile(String name, Histogram nanos, int percent) {
        return new Figure(
                name + (percent == 100 ? ": worst" : ": p" + percent),
                nanos.getValueAtPercentile(percent) / 1e6,
                Unit.MILLISECONDS);
    }

    public String shown() {
        return String.format(Locale.ROOT, unit.format, value);
    }

    /** Above 1 when this is the better of the two. */
    public double timesBetterThan(Figure other) {
        return unit == Unit.PER_SECOND ? value / other.value : other.value / value;
    }
}

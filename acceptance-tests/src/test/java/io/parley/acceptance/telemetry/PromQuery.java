package io.parley.acceptance.telemetry;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.acceptance.support.Metrics;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A PromQL expression, as far as the alerts and the dashboard use the language.
 *
 * @param caption a legend or summary, which may name labels too
 */
record PromQuery(String expression, String caption) {
    /** Prometheus adds these as it scrapes. */
    private static final Set<String> SCRAPE_LABELS = Set.of("namespace", "instance");

    private static final Pattern GROUPING = Pattern.compile("\\bby \\(([^)]*)\\)");
    private static final Pattern NOT_A_METRIC = Pattern.compile(GROUPING + "|\\[[^]]*]|\\bunless\\b|\\w+\\s*\\(");
    private static final Pattern SELECTOR = Pattern.compile("\\b([a-z]\\w*)(?:\\{([^}]*)})?");
    private static final Pattern MATCHER = Pattern.compile("(\\w+)(=~?|![=~])\"([^\"]*)\"");
    private static final Pattern CAPTION_LABEL = Pattern.compile("\\{\\{ ?(?:\\$labels\\.)?(\\w+) ?}}");

    /** Every metric in it is exported, with every label that it names, and with the values that it asks for exactly. */
    void assertAnswerableFrom(Metrics exported) {
        String selectorsOnly = NOT_A_METRIC
                .matcher(expression.replaceAll(GROUPING.pattern(), "("))
                .replaceAll(" ");
        List<MatchResult> selectors = SELECTOR.matcher(selectorsOnly).results().toList();
        assertThat(selectors).as(expression).isNotEmpty();
        selectors.forEach(selector -> assertExported(exported, selector.group(1), String.valueOf(selector.group(2))));
    }

    private void assertExported(Metrics exported, String name, String matchers) {
        Metrics series = exported.named(name);
        for (MatchResult matcher : MATCHER.matcher(matchers).results().toList()) {
            series = matcher.group(2).equals("=") ? series.where(matcher.group(1), matcher.group(3)) : series;
        }
        Set<String> labels = Stream.of(
                        firstGroups(MATCHER, matchers),
                        firstGroups(CAPTION_LABEL, caption),
                        firstGroups(GROUPING, expression).flatMap(list -> Arrays.stream(list.split(", ", -1))))
                .flatMap(names -> names)
                .filter(label -> !SCRAPE_LABELS.contains(label))
                .collect(toSet());
        assertThat(series.samples())
                .as("%s in %s", name, expression)
                .isNotEmpty()
                .allSatisfy(sample -> assertThat(sample.labels().keySet()).containsAll(labels));
    }

    private static Stream<String> firstGroups(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(found -> found.group(1));
    }
}

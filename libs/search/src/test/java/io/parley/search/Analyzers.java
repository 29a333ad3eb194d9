package io.parley.search;

import java.util.List;

final class Analyzers {
    static final TextAnalyzer ENGLISH = new TextAnalyzer(SearchLanguage.ENGLISH);
    static final QueryParser QUERIES = new QueryParser(ENGLISH, "q");

    private Analyzers() {}

    static List<String> wordsOf(String text) {
        return ENGLISH.analyze(text).words().stream()
                .map(AnalyzedText.Word::exact)
                .toList();
    }

    static SearchDocument document() {
        return new SearchDocument(ENGLISH);
    }
}

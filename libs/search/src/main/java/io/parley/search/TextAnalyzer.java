package io.parley.search;

import com.google.common.base.Suppliers;
import com.ibm.icu.text.Normalizer2;
import io.parley.text.Normalization;
import io.parley.text.Unicode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.eclipse.microprofile.config.ConfigProvider;

/** Splits text into words, the same way for documents and for queries. */
public final class TextAnalyzer {
    /** Raise it with any change to what a document holds, and stored rows are indexed again. */
    private static final int FORMAT = 2;

    /** Longer words are cut, to stay under PostgreSQL's 2,046 bytes. */
    private static final int MAX_WORD_LENGTH = 128;

    private static final Supplier<TextAnalyzer> CONFIGURED =
            Suppliers.memoize(() -> new TextAnalyzer(ConfigProvider.getConfig()
                    .getOptionalValue("parley.search.language", String.class)
                    .map(SearchLanguage::named)
                    .orElse(SearchLanguage.ENGLISH)));

    private final Analyzer analyzer;
    private final String version;

    public TextAnalyzer(SearchLanguage language) {
        this.analyzer = new WordAnalyzer(language);
        this.version = Lexemes.flag(FORMAT + ":" + language);
    }

    /** For the language in the settings. It is not a bean, because entities and row mappings need it. */
    public static TextAnalyzer configured() {
        return CONFIGURED.get();
    }

    /** A tsquery for the documents that were made in this format and language. */
    public String version() {
        return version;
    }

    AnalyzedText analyze(String text) {
        String normalized = " " + normalize(text) + " ";
        List<AnalyzedText.Word> words = new ArrayList<>();
        int end = 0;
        try (TokenStream tokens = analyzer.tokenStream("", normalized)) {
            CharTermAttribute term = tokens.getAttribute(CharTermAttribute.class);
            OffsetAttribute offset = tokens.getAttribute(OffsetAttribute.class);
            tokens.reset();
            while (tokens.incrementToken()) {
                String exact = Unicode.prefix(term.toString(), MAX_WORD_LENGTH);
                tokens.incrementToken();
                String stem = term.length() == 0 ? exact : Unicode.prefix(term.toString(), MAX_WORD_LENGTH);
                // An accent without a letter folds to nothing.
                if (!exact.isEmpty()) {
                    words.add(new AnalyzedText.Word(normalized.substring(end, offset.startOffset()), exact, stem));
                    end = offset.endOffset();
                }
            }
            tokens.end();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new AnalyzedText(words, normalized.substring(end));
    }

    /** Erases case, width, ligatures and invisible characters. That would join ™ or a zero-width space to a word. */
    private static String normalize(String text) {
        String parted = text.replace("™", " ™ ").replace('\u200B', ' ');
        return Normalizer2.getNFKCCasefoldInstance().normalize(Normalization.limitMarks(parted));
    }
}

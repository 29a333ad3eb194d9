package io.parley.search;

import com.ibm.icu.text.FilteredNormalizer2;
import com.ibm.icu.text.Normalizer2;
import com.ibm.icu.text.UnicodeSet;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.icu.ICUFoldingFilter;
import org.apache.lucene.analysis.miscellaneous.KeywordRepeatFilter;
import org.apache.lucene.analysis.pattern.PatternTokenizer;

/** Gives two tokens for each word of a normalized text: the word and then its stem, both without accents. */
final class WordAnalyzer extends Analyzer {
    private static final String WORD_PART = "\\p{L}\\p{Nd}\\p{M}";
    private static final String UNSPACED =
            "\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}ー\\p{IsBopomofo}\\p{IsHangul}\\p{IsThai}\\p{IsLao}\\p{IsKhmer}\\p{IsMyanmar}";

    /** The ranges take in emoji that are newer than the runtime's Unicode tables, and leave out the skin tones. */
    private static final String PICTOGRAPH = "\\p{So}\\x{1F000}-\\x{1F3FA}\\x{1F400}-\\x{1FAFF}";

    /**
     * In a script without spaces each character is a word, so that a phrase finds any substring. So is each pictograph.
     * Lucene's standard and ICU tokenizers would keep runs of katakana or Hangul whole, and drop most symbols. The tests
     * for ASCII only save time.
     */
    private static final Pattern WORD =
            Pattern.compile("(?:[a-z0-9]|(?!\\p{ASCII})[%1$s&&[^%2$s]])++|(?!\\p{ASCII})[%1$s%3$s]"
                    .formatted(WORD_PART, UNSPACED, PICTOGRAPH));

    /** What people leave out when they type. Indic and Thai vowel signs, kana voicing and the breve of й are spelling. */
    private static final UnicodeSet ACCENTED = new UnicodeSet("""
            [[[[:dt=canonical:][:M:]] & [[:Latin:][:Greek:][:Cyrillic:][:Hebrew:][:Arabic:][:Syriac:][:Inherited:]]]
             [æœþđðħłøı\\u0640] - [й\\u3099\\u309A]]""").freeze();

    private static final Normalizer2 WITHOUT_ACCENTS = new FilteredNormalizer2(ICUFoldingFilter.NORMALIZER, ACCENTED);

    private final SearchLanguage language;

    WordAnalyzer(SearchLanguage language) {
        this.language = language;
    }

    /** Stemmers need the accents, so those go last. */
    @Override
    protected TokenStreamComponents createComponents(String field) {
        Tokenizer words = new PatternTokenizer(WORD, 0);
        TokenStream wordsAndStems = language.stem(new KeywordRepeatFilter(words));
        return new TokenStreamComponents(words, new ICUFoldingFilter(wordsAndStems, WITHOUT_ACCENTS));
    }
}

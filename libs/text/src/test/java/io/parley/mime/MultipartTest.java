package io.parley.mime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MultipartTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            filename="say %22hi%22.txt"                          | say "hi".txt
            filename="100% a%20b+c; d=e  f.txt"                  | 100% a%20b+c; d=e  f.txt
            filename="a\\b.txt"                                  | a\\b.txt
            filename="ends with\\"                               | ends with\\
            filename="\\\\host\\a\\%22.txt"                      | \\\\host\\a\\".txt
            filename="a\\\\b.txt"                                | a\\b.txt
            filename="say \\"hi\\"; go.txt"                      | say "hi"; go.txt
            filename="Über 世界 😀.txt"                          | Über 世界 😀.txt
            filename=plain.txt                                   | plain.txt
            filename*=UTF-8''%E4%B8%96%20a+b%2522.txt            | 世 a+b%22.txt
            filename="_.txt"; filename*=iso-8859-1'de'%DC.txt    | Ü.txt
            filename="a.txt"; filename*=UTF-8''%zz               | a.txt
            filename="a.txt"; filename*=unknown''b.txt           | a.txt
            """)
    void aFileHasTheNameThatItsSenderMeant(String parameters, String name) {
        assertThat(partWith("name=\"content\"; " + parameters).filename()).contains(name);
    }

    @Test
    void lineBreaksAndAFieldsNameAreUnescapedToo() {
        Multipart.Part part = partWith("name=\"a%22b\"; filename=\"c%0D%0Ad\"");

        assertThat(part.name()).isEqualTo("a\"b");
        assertThat(part.filename()).contains("c\r\nd");
    }

    private static Multipart.Part partWith(String parameters) {
        String body = "--b\r\nContent-Disposition: form-data; " + parameters + "\r\n\r\nhello\r\n--b--\r\n";
        List<Multipart.Part> parts = new ArrayList<>();
        Multipart.read(
                new ByteArrayInputStream(body.getBytes(UTF_8)),
                HeaderValue.parse("multipart/form-data; boundary=b"),
                parts::add);
        return parts.get(0);
    }
}

package io.parley.testing;

import static io.parley.testing.JsonNodes.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** A file of a test's own. */
public record TestUpload(JsonNode file) {
    public static TestUpload of(Client owner, String name, String mimeType, byte[] bytes) {
        return new TestUpload(attempt(owner, name, mimeType, bytes).data());
    }

    public static TestUpload image(Client owner) {
        return of(owner, "a.png", "image/png", png(8, 6));
    }

    public static TestReply attempt(Client owner, String name, String mimeType, byte[] bytes) {
        return new TestReply(owner.request()
                .multiPart("type", "com.example.test")
                .multiPart("content", name, bytes, mimeType)
                .post("/files"));
    }

    /** Red on the left, and blue on the right. */
    public static byte[] png(int width, int height) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, width * height)
                .forEach(at -> image.setRGB(
                        at % width, at / width, (at % width < width / 2 ? Color.RED : Color.BLUE).getRGB()));
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, "png", png);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return png.toByteArray();
    }

    /** Follows redirects, which take no token. */
    public static TestReply fetch(Client caller, String url) {
        TestReply reply = caller.get(url.replace(TestTarget.current().url(), ""));
        return reply.status() == 302 ? fetch(Client.anonymous(), reply.header("Location")) : reply;
    }

    public String id() {
        return file.get("id").textValue();
    }

    public String path() {
        return "/files/" + id();
    }

    public String token() {
        return file.get("file_token").textValue();
    }

    public JsonNode reference(String format) {
        return json("{'file_id': ?, 'file_token': ?, 'format': ?}", id(), token(), format);
    }

    /** A message or post that embeds it and lists it. */
    public JsonNode attachedTo(String text) {
        return json("""
                {'text': ?, 'annotations': [{'type': 'net.app.core.oembed', 'value': {'+net.app.core.file': ?}},
                 {'type': 'net.app.core.attachments', 'value': {'+net.app.core.file_list': [?]}}]}""", text, reference("oembed"), reference("metadata"));
    }
}

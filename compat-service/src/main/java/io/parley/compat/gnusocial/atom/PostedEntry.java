package io.parley.compat.gnusocial.atom;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import io.parley.compat.http.XmlInput;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/**
 * An Atom entry that a client sent. Its own id, author and dates are ignored.
 *
 * @param verb without Activity Streams' prefix, as is the object's type
 * @param objectUrls the object's id and links
 */
record PostedEntry(
        String verb, Optional<String> objectType, List<String> objectUrls, String text, List<String> parentUrls) {

    /** A byte-order mark, a wide encoding or a declaration, as the bytes look in Latin-1. */
    private static final Pattern NAMES_ITS_ENCODING =
            Pattern.compile("[\\x00\\xEF\\xFE\\xFF]|<\\x00|<\\?xml[^>]*encoding");

    private static final String BLOCKS = "p|div|li|h[1-6]|blockquote|pre|tr";

    /** Markup that ends a line, without which its words would run together. */
    private static final Pattern BREAK = Pattern.compile("(?i)<br\\s*/?>|</(" + BLOCKS + ")\\s*>");

    /** The charset is the request's, and counts only for a document that names none itself. */
    static PostedEntry read(byte[] xml, Optional<Charset> charset) {
        Element entry = parse(xml, charset);
        if (!Activities.ATOM.equals(entry.getNamespaceURI()) || !"entry".equals(entry.getLocalName())) {
            throw ErrorCode.MALFORMED_BODY.exception("The body must be an Atom entry.");
        }
        Element object =
                children(entry, Activities.ACTIVITY, "object").findFirst().orElse(entry);
        Stream<String> urls = Stream.concat(
                children(object, Activities.ATOM, "id")
                        .map(id -> id.getTextContent().strip()),
                children(object, Activities.ATOM, "link").map(link -> link.getAttribute("href")));
        return new PostedEntry(
                term(entry, "verb").orElse("post"),
                term(object, "object-type"),
                urls.toList(),
                Stream.of("content", "summary", "title")
                        .flatMap(name ->
                                Stream.of(object, entry).flatMap(holder -> children(holder, Activities.ATOM, name)))
                        .map(PostedEntry::textOf)
                        .filter(text -> !text.isEmpty())
                        .findFirst()
                        .orElse(""),
                children(entry, "http://purl.org/syndication/thread/1.0", "in-reply-to")
                        .flatMap(parent -> Stream.of(parent.getAttribute("ref"), parent.getAttribute("href")))
                        .toList());
    }

    PostedEntry require(String wantedVerb, List<String> objectTypes) {
        if (!verb.equals(wantedVerb)) {
            throw ApiException.invalid(
                    "activity:verb", "must be " + Activities.SCHEMA + wantedVerb + " in this collection");
        }
        if (objectType.filter(type -> !objectTypes.contains(type)).isPresent()) {
            throw ApiException.invalid(
                    "activity:object-type",
                    "must be " + Activities.SCHEMA + objectTypes.get(0) + " in this collection");
        }
        return this;
    }

    private static Element parse(byte[] xml, Optional<Charset> charset) {
        boolean namesItsOwn = NAMES_ITS_ENCODING
                .matcher(new String(xml, 0, Math.min(xml.length, 200), ISO_8859_1))
                .lookingAt();
        InputSource source = charset.isEmpty() || namesItsOwn
                ? new InputSource(new ByteArrayInputStream(xml))
                : new InputSource(new InputStreamReader(
                        new ByteArrayInputStream(xml), charset.get().newDecoder()));
        try {
            return XmlInput.parse(source);
        } catch (SAXParseException e) {
            throw ErrorCode.MALFORMED_BODY.exception(
                    "The body must be well-formed XML with no DOCTYPE, at most %d levels deep. See line %d, column %d."
                            .formatted(XmlInput.MAX_DEPTH, e.getLineNumber(), e.getColumnNumber()));
        } catch (SAXException | IOException e) {
            throw ErrorCode.MALFORMED_BODY.exception("The body is not XML in the encoding that it names.");
        }
    }

    private static Stream<Element> children(Element parent, String namespace, String name) {
        NodeList all = parent.getChildNodes();
        return IntStream.range(0, all.getLength())
                .mapToObj(all::item)
                .filter(node -> namespace.equals(node.getNamespaceURI()) && name.equals(node.getLocalName()))
                .map(Element.class::cast);
    }

    private static Optional<String> term(Element parent, String name) {
        return children(parent, Activities.ACTIVITY, name)
                .findFirst()
                .map(element -> element.getTextContent().strip().replace(Activities.SCHEMA, ""));
    }

    private static String textOf(Element element) {
        String text =
                switch (element.getAttribute("type")) {
                    case "html", "text/html" ->
                        Jsoup.parse(BREAK.matcher(element.getTextContent()).replaceAll("\n"))
                                .wholeText();
                    case "xhtml" -> linesOf(element);
                    default -> element.getTextContent();
                };
        return text.strip();
    }

    private static String linesOf(Node node) {
        if (!(node instanceof Element element)) {
            return node instanceof org.w3c.dom.Text text ? text.getData() : "";
        }
        NodeList all = element.getChildNodes();
        String inside = IntStream.range(0, all.getLength())
                .mapToObj(all::item)
                .map(PostedEntry::linesOf)
                .collect(joining());
        return element.getLocalName().matches("br|" + BLOCKS) ? inside + "\n" : inside;
    }
}

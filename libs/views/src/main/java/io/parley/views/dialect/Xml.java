package io.parley.views.dialect;

import com.ctc.wstx.stax.WstxOutputFactory;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.codehaus.stax2.XMLOutputFactory2;
import org.codehaus.stax2.XMLStreamWriter2;

/** An element on its way to be written. Names are the code's own, prefixes included; values may be any text. */
public final class Xml {
    /** XML 1.0 has no way to say these, not even as references. */
    private static final Pattern UNSAYABLE =
            Pattern.compile("[^\\t\\n\\r\\x{20}-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

    private static final XMLOutputFactory WRITERS = writers();

    private final String name;
    private final Map<String, String> attributes = new LinkedHashMap<>();
    private final List<Xml> children = new ArrayList<>();
    private String content = "";
    private String markup = "";

    public Xml(String name) {
        this.name = name;
    }

    public Xml with(String attribute, String value) {
        attributes.put(attribute, value);
        return this;
    }

    public Xml holding(String text) {
        content = text;
        return this;
    }

    /** The markup is written as it is, so it must have been parsed and found well-formed. */
    public Xml embedding(String checkedMarkup) {
        markup = checkedMarkup;
        return this;
    }

    /** Adds a child that holds only text. */
    public Xml text(String child, String text) {
        return add(new Xml(child).holding(text));
    }

    public Xml add(Xml child) {
        children.add(child);
        return this;
    }

    public Xml addAll(Stream<Xml> more) {
        more.forEach(children::add);
        return this;
    }

    /** As a document in UTF-8. */
    public byte[] bytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            XMLStreamWriter out = WRITERS.createXMLStreamWriter(bytes, "UTF-8");
            out.writeStartDocument("UTF-8", "1.0");
            writeTo(out);
            out.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException("Cannot write " + name, e);
        }
        return bytes.toByteArray();
    }

    private void writeTo(XMLStreamWriter out) throws XMLStreamException {
        out.writeStartElement(name);
        for (Map.Entry<String, String> attribute : attributes.entrySet()) {
            out.writeAttribute(attribute.getKey(), sayable(attribute.getValue()));
        }
        if (!content.isEmpty()) {
            out.writeCharacters(sayable(content));
        }
        if (!markup.isEmpty()) {
            ((XMLStreamWriter2) out).writeRaw(markup);
        }
        for (Xml child : children) {
            child.writeTo(out);
        }
        out.writeEndElement();
    }

    private static String sayable(String text) {
        return UNSAYABLE.matcher(text).replaceAll("\uFFFD");
    }

    private static XMLOutputFactory writers() {
        XMLOutputFactory factory = new WstxOutputFactory();
        factory.setProperty(XMLOutputFactory2.P_AUTOMATIC_EMPTY_ELEMENTS, true);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        return factory;
    }
}

package io.parley.compat.http;

import java.io.IOException;
import java.io.StringReader;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads XML that a client sent. It takes no DOCTYPE, so no entity is ever expanded or fetched. */
public final class XmlInput {
    public static final int MAX_DEPTH = 64;

    private XmlInput() {}

    public static Element parse(InputSource source) throws SAXException, IOException {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setAttribute("jdk.xml.maxElementDepth", MAX_DEPTH);
            DocumentBuilder parser = factory.newDocumentBuilder();
            parser.setErrorHandler(new DefaultHandler()); // The usual one prints to the console.
            return parser.parse(source).getDocumentElement();
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("The JDK's parser has these features", e);
        }
    }

    /** Whether the text could stand inside an element as it is, and has an element of its own. */
    public static boolean isMarkup(String text) {
        try {
            return text.contains("<")
                    && parse(new InputSource(new StringReader("<a>" + text + "</a>")))
                                    .getElementsByTagName("*")
                                    .getLength()
                            > 0;
        } catch (SAXException | IOException notXml) {
            return false;
        }
    }
}

package io.parley.compat.esme;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.parley.api.json.Json;
import io.parley.compat.http.XmlInput;
import io.parley.views.dialect.Xml;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A part of a reply, which is written as XML or as JSON with the same names. */
sealed interface ReplyElement {

    String name();

    Xml toXml();

    JsonNode toJson();

    static ReplyElement text(String name, @Nullable Object value) {
        return new Text(name, Objects.toString(value, ""));
    }

    static ReplyElement of(String name, ReplyElement... children) {
        return new Group(name, List.of(), List.of(children));
    }

    static ReplyElement list(String name, Stream<ReplyElement> items) {
        return new Listing(name, List.of(), items.toList());
    }

    record Text(String name, String value) implements ReplyElement {
        @Override
        public Xml toXml() {
            return new Xml(name).holding(value);
        }

        @Override
        public JsonNode toJson() {
            return TextNode.valueOf(value);
        }
    }

    /** Embedded in XML if it is well-formed, and otherwise text. */
    record Markup(String name, String value) implements ReplyElement {
        @Override
        public Xml toXml() {
            return XmlInput.isMarkup(value) ? new Xml(name).embedding(value) : new Xml(name).holding(value);
        }

        @Override
        public JsonNode toJson() {
            return TextNode.valueOf(value);
        }
    }

    record Group(String name, List<Text> attributes, List<ReplyElement> children) implements ReplyElement {
        @Override
        public Xml toXml() {
            return element(name, attributes, children);
        }

        @Override
        public JsonNode toJson() {
            ObjectNode fields = Json.MAPPER.createObjectNode();
            Stream.concat(attributes.stream(), children.stream())
                    .forEach(part -> fields.set(part.name(), part.toJson()));
            return fields;
        }
    }

    /** In JSON it is a bare list. */
    record Listing(String name, List<Text> attributes, List<ReplyElement> items) implements ReplyElement {
        @Override
        public Xml toXml() {
            return element(name, attributes, items);
        }

        @Override
        public JsonNode toJson() {
            return Json.MAPPER
                    .createArrayNode()
                    .addAll(items.stream().map(ReplyElement::toJson).toList());
        }
    }

    private static Xml element(String name, List<Text> attributes, List<ReplyElement> children) {
        Xml element = new Xml(name).addAll(children.stream().map(ReplyElement::toXml));
        attributes.forEach(attribute -> element.with(attribute.name(), attribute.value()));
        return element;
    }
}

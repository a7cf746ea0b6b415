package fmm.input.xml;

import fmm.numerics.Figures;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks through an XML document's tags. It refuses a DTD, so nothing outside the document is ever loaded or expanded. */
public final class XmlCursor {
    private static final int DEEPEST = 50;
    private static final int LONGEST = 1_000_000;

    /** The document is not well formed, or passes a limit. */
    public static final class Malformed extends RuntimeException {
        private static final long serialVersionUID = 1;
        private final int line;

        Malformed(int line, String reason) {
            super(reason, null, false, false);
            this.line = line;
        }

        public int line() {
            return line;
        }
    }

    private final XMLStreamReader xml;
    private final StringBuilder text = new StringBuilder();
    private final List<String> comments = new ArrayList<>();
    private int depth;
    private int line = 1;

    /** The parser holds a tag or a comment whole, however long it is. */
    private long readSinceTag;

    public XmlCursor(Reader source) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        // Later JDKs count every "&amp;" against these, and without a DTD there are no other entities.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        try {
            xml = factory.createXMLStreamReader(new FilterReader(source) {
                @Override
                public int read(char[] buffer, int offset, int length) throws IOException {
                    if (readSinceTag > LONGEST) {
                        throw new Malformed(
                                line, "has a tag or a text of more than " + Figures.count(LONGEST, "character"));
                    }
                    int read = super.read(buffer, offset, length);
                    readSinceTag += read;
                    return read;
                }
            });
        } catch (XMLStreamException broken) {
            throw malformed(broken);
        }
    }

    /** Moves to the next start or end tag; false at the end of the document. */
    public boolean next() {
        text.setLength(0);
        comments.clear();
        readSinceTag = 0;
        try {
            while (xml.hasNext()) {
                int event = xml.next();
                line = Math.max(line, xml.getLocation().getLineNumber());
                switch (event) {
                    case XMLStreamConstants.DTD -> throw new Malformed(line, "has a DOCTYPE, and fmm never loads one");
                    case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
                        text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
                    case XMLStreamConstants.COMMENT -> comments.add(xml.getText());
                    case XMLStreamConstants.START_ELEMENT, XMLStreamConstants.END_ELEMENT -> {
                        depth += xml.isStartElement() ? 1 : -1;
                        if (depth > DEEPEST) {
                            throw new Malformed(line, "is more than " + DEEPEST + " levels deep");
                        }
                        return true;
                    }
                    default -> {}
                }
            }
            return false;
        } catch (XMLStreamException broken) {
            throw malformed(broken);
        }
    }

    /** Without the parser's own words, which depend on the JDK and the machine's language. */
    private Malformed malformed(XMLStreamException broken) {
        int at = broken.getLocation() == null ? line : broken.getLocation().getLineNumber();
        return new Malformed(Math.max(line, at), "is not well-formed XML");
    }

    public boolean isStart() {
        return xml.isStartElement();
    }

    public boolean starts(String name) {
        return isStart() && name().equals(name);
    }

    /** Without its prefix. */
    public String name() {
        return xml.getLocalName();
    }

    public String namespace() {
        return Objects.requireNonNullElse(xml.getNamespaceURI(), "");
    }

    public int line() {
        return line;
    }

    /** Between the previous tag and this one. */
    public String textBefore() {
        return text.toString();
    }

    /** Likewise. */
    List<String> commentsBefore() {
        return List.copyOf(comments);
    }

    /** Of a start tag, in any namespace; empty if it has none. */
    public String attribute(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    /** Likewise. Those that XML itself defines keep their usual prefix, as in {@code xsi:type}. */
    public Map<String, String> attributes() {
        Map<String, String> all = new HashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            String prefix = switch (Objects.requireNonNullElse(xml.getAttributeNamespace(i), "")) {
                case XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI -> "xsi:";
                case XMLConstants.XML_NS_URI -> "xml:";
                default -> "";
            };
            all.merge(prefix + xml.getAttributeLocalName(i), xml.getAttributeValue(i), (one, more) -> one + " " + more);
        }
        return Map.copyOf(all);
    }
}

package dev.flowshop.io.xlsx;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Steps through an XML part of a workbook. Namespaces are ignored, as they differ between strict and usual files. */
final class XmlPart implements AutoCloseable {
    private static final Pattern ENCODING = Pattern.compile("^<\\?xml[^>]*encoding=[\"']([^\"']+)");
    private static final int DECLARATION_BYTES = 100;

    private final InputStream in;
    private final XMLStreamReader xml;

    XmlPart(InputStream stream) throws IOException, XMLStreamException {
        in = new BufferedInputStream(stream);
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Newer JDKs count each &amp; towards these limits. With no DTD, no entity can expand.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        // Given bytes that it cannot decode, the parser would print to the standard error stream.
        xml = factory.createXMLStreamReader(new InputStreamReader(in, skipMarkAndFindCharset()));
    }

    private Charset skipMarkAndFindCharset() throws IOException {
        in.mark(DECLARATION_BYTES);
        String start = new String(in.readNBytes(DECLARATION_BYTES), StandardCharsets.ISO_8859_1);
        in.reset();
        in.skipNBytes(start.startsWith("\u00EF\u00BB\u00BF") ? 3 : 0);
        Matcher declared = ENCODING.matcher(start);
        return declared.find() ? Charset.forName(declared.group(1)) : StandardCharsets.UTF_8;
    }

    /** Moves to the next start tag, if there is one. */
    boolean next() throws XMLStreamException {
        return nextWithin("");
    }

    /** Moves to the next start tag, unless an element with this name ends first. */
    boolean nextWithin(String parent) throws XMLStreamException {
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (event == XMLStreamConstants.END_ELEMENT && is(parent)) {
                return false;
            }
        }
        return false;
    }

    boolean is(String name) {
        return xml.getLocalName().equals(name);
    }

    /** Empty if the element has no such attribute. */
    String attribute(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    int number(String name, int absent) {
        String value = attribute(name);
        return value.isEmpty() ? absent : Integer.parseInt(value.strip());
    }

    boolean flag(String name) {
        String value = attribute(name);
        return value.equals("1") || value.equals("true");
    }

    String text() throws XMLStreamException {
        return xml.getElementText();
    }

    /** The runs of a shared or inline string, joined, without the guides to their pronunciation. */
    String richText() throws XMLStreamException {
        String element = xml.getLocalName();
        var text = new StringBuilder();
        while (nextWithin(element)) {
            if (is("t")) {
                text.append(text());
            } else if (is("rPh")) {
                while (nextWithin("rPh")) {
                    text();
                }
            }
        }
        return CellEscapes.unescape(text.toString());
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}

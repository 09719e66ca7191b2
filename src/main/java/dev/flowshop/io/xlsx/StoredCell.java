package dev.flowshop.io.xlsx;

import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/**
 * A cell as the file holds it (ECMA-376 part 1, 18.3.1.4).
 *
 * @param type the attribute {@code t}, which is empty or "n" for a number
 * @param value null if none was saved
 * @param formula null if it has none, and empty if it shares another cell's
 */
record StoredCell(
        String type,
        int style,
        @Nullable String value,
        @Nullable String formula) {
    static StoredCell read(XmlPart xml) throws XMLStreamException {
        String type = xml.attribute("t");
        int style = xml.number("s", 0);
        String value = null;
        String formula = null;
        while (xml.nextWithin("c")) {
            if (xml.is("v")) {
                value = CellEscapes.unescape(xml.text());
            } else if (xml.is("is")) {
                value = xml.richText();
                type = "inlineStr";
            } else if (xml.is("f")) {
                formula = xml.text();
            }
        }
        return new StoredCell(type, style, value, formula);
    }

    /** An empty text is a value: it is the result of a formula such as {@code IF(A1>0,A1,"")}. */
    boolean hasValue() {
        return value != null && (!value.isBlank() || type.equals("str") || type.equals("inlineStr"));
    }

    /** Whether its value is one that libraries save for a formula in place of computing it. */
    boolean mayBePlaceholder() {
        return formula != null
                && !type.equals("s")
                && (value == null || value.isBlank() || value.equals("0") || value.equals("0.0"));
    }
}

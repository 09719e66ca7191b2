package dev.flowshop.io.xlsx;

import dev.flowshop.io.sheet.Cell;
import dev.flowshop.io.sheet.UnitNames;
import dev.flowshop.io.text.ParseCache;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/**
 * Turns a number or date that a workbook stores into a cell. Dates and durations are mostly stored as numbers of days,
 * and only the cell's format marks them as such.
 */
final class CellFormats {
    /** A spreadsheet shows 15 significant digits. Any further ones are floating-point error. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    private static final int MAX_SCALE = 60;
    private static final int LONGEST_NUMBER = 400;
    private static final long DAY_MILLIS = 86_400_000;
    private static final BigDecimal LAST_SERIAL = BigDecimal.valueOf(2_900_000);

    /** A value of more days than this that is shown as a time of day is a date, and one of fewer is a duration. */
    private static final long LONGEST_DURATION_DAYS = 3_650;

    private final LocalDateTime epoch;
    private final List<String> formatByStyle = new ArrayList<>();
    private final ParseCache<List<NumberFormat>> sections = new ParseCache<>();

    CellFormats(boolean date1904) {
        epoch = (date1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
    }

    void readStyles(XmlPart xml) throws XMLStreamException {
        Map<Integer, String> custom = new HashMap<>();
        List<Integer> ids = new ArrayList<>();
        while (xml.next()) {
            if (xml.is("numFmts")) {
                while (xml.nextWithin("numFmts")) {
                    custom.put(xml.number("numFmtId", -1), xml.attribute("formatCode"));
                }
            } else if (xml.is("cellXfs")) {
                while (xml.nextWithin("cellXfs")) {
                    if (xml.is("xf")) {
                        ids.add(xml.number("numFmtId", 0));
                    }
                }
            }
        }
        ids.forEach(id -> formatByStyle.add(custom.getOrDefault(id, NumberFormat.builtIn(id))));
    }

    private NumberFormat format(int style, BigDecimal number) {
        return style < 0 || style >= formatByStyle.size()
                ? NumberFormat.GENERAL
                : NumberFormat.choose(sections.get(formatByStyle.get(style), NumberFormat::sections), number);
    }

    Cell number(String stored, int style, int line, int column) {
        BigDecimal number = parseNumber(stored);
        if (number == null) {
            return new Cell(stored, false, line, column);
        }
        if (Math.abs((long) number.scale()) > MAX_SCALE) {
            return new Cell(number.toString(), true, line, column);
        }
        NumberFormat format = format(style, number);
        if (format.kind() != NumberFormat.Kind.NUMBER && number.abs().compareTo(LAST_SERIAL) <= 0) {
            long millis = number.multiply(BigDecimal.valueOf(DAY_MILLIS))
                    .setScale(0, RoundingMode.HALF_UP)
                    .longValue();
            return new Cell(timeText(millis, format.kind()), true, line, column);
        }
        // A unit of time belongs to the number as shown: 1500 in the format 0.0," s" is 1.5 s.
        int shift = UnitNames.parse(format.unit()) == null ? 0 : 3 * format.thousands();
        String digits = number.movePointLeft(shift).stripTrailingZeros().toPlainString();
        // An id such as 007 is often the number 7 in the format 000.
        if (digits.length() < format.width() && digits.matches("[0-9]+")) {
            digits = "0".repeat(format.width() - digits.length()) + digits;
        }
        return new Cell(digits, true, line, column, format.unit(), null);
    }

    private static @Nullable BigDecimal parseNumber(String stored) {
        try {
            return stored.length() > LONGEST_NUMBER ? null : new BigDecimal(stored, SHOWN_DIGITS).stripTrailingZeros();
        } catch (NumberFormatException e) {
            return null;
        }
    }

    /** A date, time or duration that is stored as ISO 8601 text. Any other text is left for its reader to refuse. */
    Cell isoDate(String stored, int style, int line, int column) {
        String text = stored.replaceFirst("^T", "").replaceFirst("Z$", "");
        try {
            return new Cell(isoText(text, format(style, BigDecimal.ONE).kind()), true, line, column);
        } catch (DateTimeParseException | ArithmeticException e) {
            return new Cell(stored, false, line, column);
        }
    }

    private String isoText(String text, NumberFormat.Kind shown) {
        if (text.contains("P")) {
            return clock(Duration.parse(text));
        }
        if (!text.contains("-")) {
            return clock(Duration.ofNanos(LocalTime.parse(text).toNanoOfDay()));
        }
        boolean hasTime = text.contains("T");
        LocalDateTime date = LocalDateTime.parse(hasTime ? text : text + "T00:00");
        NumberFormat.Kind written = hasTime ? NumberFormat.Kind.DATE_TIME : NumberFormat.Kind.DATE;
        return timeText(Duration.between(epoch, date).toMillis(), shown == NumberFormat.Kind.NUMBER ? written : shown);
    }

    private String timeText(long millis, NumberFormat.Kind kind) {
        if (kind == NumberFormat.Kind.ELAPSED
                || (kind == NumberFormat.Kind.TIME && millis <= LONGEST_DURATION_DAYS * DAY_MILLIS)) {
            return clock(Duration.ofMillis(millis));
        }
        LocalDateTime date = epoch.plusSeconds(Math.round(millis / 1_000.0));
        return kind == NumberFormat.Kind.DATE && millis % DAY_MILLIS == 0
                ? date.toLocalDate().toString()
                : date.toString();
    }

    /** It always has three parts, so that it cannot be taken for minutes and seconds. */
    private static String clock(Duration time) {
        if (time.isNegative()) {
            return "-" + clock(time.negated());
        }
        String seconds = String.format(Locale.ROOT, ":%02d.%03d", time.toSecondsPart(), time.toMillisPart());
        return String.format(Locale.ROOT, "%d:%02d", time.toHours(), time.toMinutesPart())
                + seconds.replace(".000", "");
    }
}

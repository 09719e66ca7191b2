package dev.flowshop.io.xlsx;

import dev.flowshop.io.sheet.Heading;
import dev.flowshop.io.sheet.UnitNames;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a number format says about a number's meaning (ECMA-376 part 1, 18.8.31). This is one of the format's sections.
 *
 * @param unit the unit that it shows beside the number, as a heading would spell it, or empty
 * @param thousands how many times the number is divided by 1,000 to be shown
 * @param width the number of digits to which a whole number is padded with zeros
 */
record NumberFormat(
        Kind kind,
        String unit,
        int thousands,
        int width,
        @Nullable Predicate<BigDecimal> condition) {
    static final NumberFormat GENERAL = new NumberFormat(Kind.NUMBER, "", 0, 0, null);

    /** Spreadsheets allow 255 characters. */
    private static final int LONGEST = 1_000;

    private static final int SECTIONS = 4;

    private static final Pattern TOKEN = Pattern.compile("(?s)\"[^\"]*\"|[\\\\_*].|\\[[^\\]]*\\]|general|.");
    private static final Pattern CONDITION = Pattern.compile("\\[([<>=]{1,2}) *(-?[0-9]+(?:\\.[0-9]+)?)\\]");
    private static final Pattern UNQUOTED_UNIT = Pattern.compile("([#0?,.]+) *(\\p{L}+)");
    private static final Pattern SCALING = Pattern.compile("[#0?](,+)(?![,#0?])");
    private static final Pattern WORD = Pattern.compile("\\p{L}+|[%€$£'′″]");

    enum Kind {
        NUMBER,
        /** Such as [h]:mm or [mm]:ss. */
        ELAPSED,
        /** Such as h:mm or mm:ss, which hide the days of the value. */
        TIME,
        DATE,
        DATE_TIME
    }

    /** The formats that a workbook names only by id (18.8.30), as far as they matter. From 27 on they are Asian. */
    static String builtIn(int id) {
        return switch (id) {
            case 9, 10 -> "0%";
            case 14, 15, 16, 17, 27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58 -> "yyyy-mm-dd";
            case 18, 19, 20, 21, 32, 33, 45, 47 -> "h:mm:ss";
            case 22 -> "yyyy-mm-dd h:mm";
            case 46 -> "[h]:mm:ss";
            default -> "general";
        };
    }

    static List<NumberFormat> sections(String format) {
        if (format.length() > LONGEST) {
            return List.of(GENERAL);
        }
        List<NumberFormat> sections = new ArrayList<>();
        List<String> tokens = new ArrayList<>();
        Matcher token = TOKEN.matcher(format.toLowerCase(Locale.ROOT));
        while (token.find() && sections.size() < SECTIONS) {
            if (token.group().equals(";")) {
                sections.add(section(tokens));
                tokens.clear();
            } else {
                tokens.add(token.group());
            }
        }
        sections.add(section(tokens));
        return sections;
    }

    /**
     * The first section whose condition the number meets. Without conditions, the later sections only set negative
     * numbers and zero apart, often as a dash, so the first one tells what all numbers mean.
     */
    static NumberFormat choose(List<NumberFormat> sections, BigDecimal number) {
        for (NumberFormat section : sections) {
            if (section.condition == null || section.condition.test(number)) {
                return section;
            }
        }
        return GENERAL;
    }

    private static NumberFormat section(List<String> tokens) {
        var code = new StringBuilder();
        var literal = new StringBuilder();
        Predicate<BigDecimal> condition = null;
        for (String token : tokens) {
            Matcher comparison = CONDITION.matcher(token);
            if (comparison.matches()) {
                String signs = comparison.group(1);
                var bound = new BigDecimal(comparison.group(2));
                condition = number -> signs.indexOf("<=>".charAt(1 + Integer.signum(number.compareTo(bound)))) >= 0;
            } else if (token.startsWith("\"") || token.startsWith("\\")) {
                literal.append(token.replace("\"", "").replace("\\", ""));
            } else if (token.startsWith("[$")) {
                literal.append(token.substring(2).replaceFirst("[-\\]].*", ""));
            } else if (token.matches("[%€$£']")) {
                literal.append(token);
            } else if (token.length() == 1 || token.matches("\\[[hms]+\\]")) {
                code.append(token);
            } else if (token.equals("general")) {
                code.append('#');
            }
            // Text before the number is a label, as in "M"0, unless it is a currency.
            if (token.matches("[#0?]|general") && literal.chars().anyMatch(Character::isLetter)) {
                literal.setLength(0);
            }
        }
        return of(code.toString(), literal.toString(), condition);
    }

    private static NumberFormat of(String code, String literal, @Nullable Predicate<BigDecimal> condition) {
        Matcher unquoted = UNQUOTED_UNIT.matcher(code);
        if (unquoted.matches() && !unitIn(unquoted.group(2)).isEmpty()) {
            return of(unquoted.group(1), unquoted.group(2), condition);
        }
        Kind kind = kindOf(code);
        Matcher scaling = SCALING.matcher(code);
        return new NumberFormat(
                kind,
                kind == Kind.NUMBER ? unitIn(literal) : "",
                scaling.find() ? scaling.group(1).length() : 0,
                literal.isEmpty() && code.matches("0{2,30}") ? code.length() : 0,
                condition);
    }

    private static Kind kindOf(String code) {
        if (code.matches("(?s).*\\[[hms].*")) {
            return Kind.ELAPSED;
        }
        boolean time = code.contains("h") || code.contains("s");
        if (code.contains("d") || code.contains("y") || code.contains("mmm")) {
            return time ? Kind.DATE_TIME : Kind.DATE;
        }
        return time ? Kind.TIME : Kind.NUMBER;
    }

    /** The first word counts, so that "min/piece" is minutes and "pcs/h" is no time. */
    private static String unitIn(String literal) {
        Matcher word = WORD.matcher(literal);
        String unit = word.find() ? UnitNames.usualSpelling(word.group()) : "";
        return Heading.isUnitText(unit) ? unit : "";
    }
}

package dev.flowshop.io.sheet;

import dev.flowshop.io.text.Messages;
import dev.flowshop.io.text.ReadLog;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Settles the units that a heading does not settle alone, by the other headings and by {@code --column-unit}. */
final class HeadingUnits {
    private static final Set<String> TIME_WORDS = Labels.setOf("time duration");

    private static final Pattern REPEATED_INITIAL = Pattern.compile("(\\p{Lu})[^(]{1,80}\\(\\1\\)");
    private static final Pattern UNSUPPORTED_UNIT =
            Pattern.compile("(?i)[(\\[_](ms|millis|milliseconds|wk|weeks?|months?|shifts?)[)\\]]?$");
    private static final Pattern UNIT_LETTER = Pattern.compile("(?<!pcs|units|kg)(_[hsd]|[ /][hs])$");

    private final List<Heading> headings;
    private final String source;
    private final ReadLog log;
    private final long withUnit;
    private final long withSymbol;
    private final long initials;
    private final Map<String, Long> lastWords;

    private HeadingUnits(List<Heading> headings, String source, ReadLog log) {
        this.headings = headings;
        this.source = source;
        this.log = log;
        withUnit = headings.stream()
                .filter(heading -> !heading.unitText().isEmpty() && !heading.hasNonTimeUnit())
                .count();
        withSymbol = headings.stream()
                .filter(heading -> Heading.SYMBOL.matcher(heading.name()).find())
                .count();
        initials = headings.stream()
                .filter(HeadingUnits::repeatsInitial)
                .map(heading -> heading.cell().text().charAt(0))
                .distinct()
                .count();
        lastWords = headings.stream().collect(Collectors.groupingBy(HeadingUnits::lastLetter, Collectors.counting()));
    }

    static List<Heading> settle(List<Heading> headings, Map<String, String> given, String source, ReadLog log) {
        var units = new HeadingUnits(headings, source, log);
        return units.headings.stream()
                .map(heading -> units.settle(heading, given))
                .toList();
    }

    private Heading settle(Heading heading, Map<String, String> given) {
        for (var unit : given.entrySet()) {
            if (heading.isCalled(unit.getKey())) {
                log.markUsed(unit.getKey());
                return heading.withUnitText(unit.getValue().equals("none") ? "" : unit.getValue());
            }
        }
        if (heading.unitText().equals("d") && ColumnRole.DUE.matches(heading)) {
            return dueInDaysOrSymbol(heading);
        }
        if (isAbbreviation(heading) || (heading.unitText().equals("t") && withSymbol > 0)) {
            return heading.withUnitText("");
        }
        if (withUnit > 0 && UNSUPPORTED_UNIT.matcher(heading.name()).find()) {
            log.doubt(("%s: The unit in %s is not supported, so its numbers were taken to have that of the"
                            + " others. Convert them, or if that is right, give its unit, as with %s.")
                    .formatted(
                            source, heading.cell().quoted(), Messages.flag("--column-unit", heading.name() + "=min")));
        }
        return endsInUnitLetter(heading) ? heading.withLastWordAsUnit() : heading;
    }

    /** As the capital in "Drilling (D)". One that could be a unit of time counts only beside others of its kind. */
    private boolean isAbbreviation(Heading heading) {
        return !heading.unitText().isEmpty()
                && repeatsInitial(heading)
                && (heading.unit() == null || initials > 1 || withSymbol > 0);
    }

    private static boolean repeatsInitial(Heading heading) {
        return REPEATED_INITIAL.matcher(heading.cell().text()).matches();
    }

    /** Textbooks call a due date d, and a processing time p. */
    private Heading dueInDaysOrSymbol(Heading heading) {
        if (withUnit > 1) {
            return heading;
        }
        boolean isSymbol = withSymbol > 0 || heading.cell().text().matches("(?s).*D.");
        String days = Messages.flag("--column-unit", heading.name() + "=d");
        if (withSymbol > 0) {
            log.notice("%s: The letter in %s is a symbol, as in other headings. If it means days, give %s."
                    .formatted(source, heading.cell().quoted(), days));
        } else {
            log.doubt("%s: The letter in %s was taken for %s. For days, give %s. For a symbol, give %s."
                    .formatted(
                            source,
                            heading.cell().quoted(),
                            isSymbol ? "a symbol" : "days",
                            days,
                            Messages.flag("--column-unit", heading.name() + "=none")));
        }
        return isSymbol ? heading.withUnitText("") : heading;
    }

    /**
     * "Line H" is a name. In "oven_h" the letter is a unit if other headings have one, and after "time" it always is.
     */
    private boolean endsInUnitLetter(Heading heading) {
        String letter = lastLetter(heading);
        if (UnitNames.parse(letter) == null) {
            return false;
        }
        List<String> words = heading.words();
        return withUnit > 0
                || lastWords.getOrDefault(letter, 0L) > 1
                || TIME_WORDS.contains(words.get(words.size() - 2))
                || Stream.of(ColumnRole.DUE, ColumnRole.RELEASE, ColumnRole.LATEST_END)
                        .anyMatch(role -> role.matches(heading.withLastWordAsUnit()));
    }

    /** The small letter that ends a heading as a word of its own, or else nothing. */
    private static String lastLetter(Heading heading) {
        String name = heading.name();
        boolean ends = heading.unitText().isEmpty()
                && UNIT_LETTER.matcher(name).find()
                && heading.words().size() > 1;
        return ends ? name.substring(name.length() - 1) : "";
    }
}

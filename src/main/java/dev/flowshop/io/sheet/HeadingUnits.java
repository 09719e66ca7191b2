package dev.flowshop.io.sheet;

import dev.flowshop.io.text.Messages;
import dev.flowshop.io.text.ReadLog;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Settles the units that a heading does not settle alone, by the other headings and by {@code --column-unit}. */
final class HeadingUnits {
    private static final Set<String> TIME_WORDS = Labels.setOf("time duration");

    private final List<Heading> headings;
    private final String source;
    private final ReadLog log;
    private final long withUnit;
    private final long withSymbol;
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
        if (heading.unitText().equals("t") && withSymbol > 0) {
            return heading.withUnitText("");
        }
        return endsInUnitLetter(heading) ? heading.withLastWordAsUnit() : heading;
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
                || TIME_WORDS.contains(words.get(words.size() - 2));
    }

    /** The small letter that ends a heading as a word of its own, or else nothing. */
    private static String lastLetter(Heading heading) {
        String name = heading.name();
        boolean ends = heading.unitText().isEmpty()
                && (name.endsWith("_h")
                        || name.endsWith("_s")
                        || name.endsWith("_d")
                        || name.endsWith(" h")
                        || name.endsWith(" s"))
                && heading.words().size() > 1;
        return ends ? name.substring(name.length() - 1) : "";
    }
}

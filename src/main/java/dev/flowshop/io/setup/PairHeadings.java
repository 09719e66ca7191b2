package dev.flowshop.io.setup;

import dev.flowshop.io.sheet.Heading;
import dev.flowshop.io.sheet.Labels;
import dev.flowshop.io.sheet.UnitNames;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** What the words of a heading suggest in a table of pairs, in several languages. The values have to bear it out. */
final class PairHeadings {
    private static final Set<String> FROM_WORDS = Labels.setOf(
            "from prev previous preceding predecessor pred before source src origin current old first last i"
                    + " von vorher vorgänger de desde da anterior origen origem précédent precedente van z ze"
                    + " od från fra");
    private static final Set<String> TO_WORDS =
            Labels.setOf("to next following successor succ after target dest destination new second j"
                    + " nach zu auf nachher nachfolger à a vers hacia hasta para siguiente destino suivant"
                    + " successivo naar na do till til");
    private static final Pattern TIME_HEADING =
            Pattern.compile("setup|change|clean|time|dura|rüst|zeit|dauer|temp[os]|tiempo|durée|czas|čas|tijd");

    private PairHeadings() {}

    static boolean inOrder(Heading previous, Heading next) {
        return says(previous, FROM_WORDS, TO_WORDS) && says(next, TO_WORDS, FROM_WORDS);
    }

    /** Where a heading has words of both kinds, its first word decides. */
    private static boolean says(Heading heading, Set<String> words, Set<String> opposite) {
        List<String> own = heading.words();
        return own.stream().anyMatch(words::contains)
                && (own.stream().noneMatch(opposite::contains) || words.contains(own.get(0)))
                && !own.contains("not");
    }

    static boolean saysTime(Heading heading) {
        return heading.unit() != null
                || UnitNames.parse(heading.key()) != null
                || TIME_HEADING.matcher(heading.key()).find();
    }
}

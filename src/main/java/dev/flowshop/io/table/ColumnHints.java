package dev.flowshop.io.table;

import dev.flowshop.io.sheet.Cell;
import dev.flowshop.io.sheet.ColumnRole;
import dev.flowshop.io.sheet.Heading;
import dev.flowshop.io.sheet.Labels;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Word lists that suggest what a column holds, for headings that name no {@link ColumnRole}. */
public final class ColumnHints {
    /** Headings of a column that can serve as the jobs' ids if no column has that role. */
    private static final Set<String> LABELS =
            words("name product item part article sku lot batch no nr number code ref reference index row"
                    + " auftrag auftragsnr auftragsnummer zakazka zakázka zlecenie commande pedido orden ordem"
                    + " ordine task zadanie");

    /** Whole headings of descriptive columns. */
    private static final Set<String> DESCRIPTIVE = words("customer client status colour color material type category"
            + " size length width height price cost value average mean min max unit units info");

    /** Words that make a column descriptive wherever they stand in its heading. */
    private static final Set<String> DESCRIPTIVE_WORDS =
            words("total totals subtotal sum note notes comment comments remark remarks description"
                    + " summe gesamt somme suma totale totaal");

    /** Whole headings of ambiguous columns. */
    private static final Set<String> AMBIGUOUS =
            words("start end starttime endtime time duration sequence seq position rank pinned pin count amount week"
                    + " co delivery rush urgent");

    /** Words that make a column ambiguous wherever they stand in its heading. */
    private static final Set<String> AMBIGUOUS_WORDS = words("setup setups changeover changeovers priority prio date"
            + " due deadline release quantity qty weight family buffer blocking price cost customer id"
            + " size pcs pieces late lead by until days latest predecessor predecessors"
            + " menge anzahl stück termin liefertermin quantité délai cantidad quantità aantal");

    private static final Pattern TOTAL = Pattern.compile("(?iu)((grand |sub)?totals?|total"
            + " time|sum|summe|average|gesamt|somme|suma|soma|totale|totaal|celkem|razem|итого|合計|合计|Σ):?");

    private static final Pattern PLACEHOLDER = Pattern.compile("(?i)tb[acd]|n/?a|nan|null|none|unknown");

    private ColumnHints() {}

    private static Set<String> words(String text) {
        return Set.of(text.split(" "));
    }

    static boolean isLabel(Heading heading) {
        return heading.key().isEmpty()
                || LABELS.contains(heading.key())
                || (Labels.saysJob(heading.name())
                        && (Labels.saysMachine(heading.name())
                                || heading.words().stream()
                                        .allMatch(word -> LABELS.contains(word) || word.equals("id")))
                        && !Labels.stem(heading.name()).contains("#"));
    }

    /** Whether the column only describes a job, so that skipping it cannot change the schedule. */
    static boolean isDescriptive(Heading heading) {
        return LABELS.contains(heading.key())
                || ColumnRole.JOB.matches(heading)
                || DESCRIPTIVE.contains(heading.key())
                || wordsOf(heading).anyMatch(DESCRIPTIVE_WORDS::contains);
    }

    /** Whether the column could be a machine, but could also hold something else that affects the schedule. */
    static boolean isAmbiguous(Heading heading) {
        return heading.name().isEmpty()
                || heading.hasNonTimeUnit()
                || AMBIGUOUS.contains(heading.key())
                || isAboutSetups(heading)
                || wordsOf(heading).anyMatch(AMBIGUOUS_WORDS::contains);
    }

    static boolean isAboutSetups(Heading heading) {
        return Stream.of("setup", "changeover", "rüst").anyMatch(heading.key()::contains);
    }

    /** Whether the cell holds text other than a placeholder for a missing number, such as "n/a". */
    static boolean isText(Cell cell) {
        return Character.isLetter(cell.text().codePointAt(0))
                && !PLACEHOLDER.matcher(cell.text()).matches();
    }

    public static boolean isTotal(Cell cell) {
        return TOTAL.matcher(cell.text()).matches();
    }

    private static Stream<String> wordsOf(Heading heading) {
        return Stream.of(heading.name().split("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})"))
                .map(Heading::keyOf);
    }
}

package dev.flowshop.io.setup;

import dev.flowshop.domain.FamilyPair;
import dev.flowshop.io.plant.PlantParts;
import dev.flowshop.io.sheet.ColumnRole;
import dev.flowshop.io.sheet.Table;
import dev.flowshop.io.table.OtherColumns;
import dev.flowshop.io.text.FileLimits;
import dev.flowshop.io.text.Messages;
import dev.flowshop.io.text.ReadLog;
import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.Set;

/** Reads forbidden pairs: a row per pair, with the previous family under "from" and the next one under "to". */
public final class ForbiddenTableReader {
    static final String WHOLE_LINE = "A forbidden pair holds for the whole line, not only for the machine in its row,"
            + " since all machines run the jobs in one order.";

    private ForbiddenTableReader() {}

    public static Set<FamilyPair> read(Table table, JobFamilies families, PlantParts plant, ReadLog log) {
        var columns = new PairColumns(table, families, plant, OtherColumns.Kind.FORBIDDEN);
        columns.assignForbidden();
        int from = columns.require(ColumnRole.FROM).index();
        int to = columns.require(ColumnRole.TO).index();
        if (columns.get(ColumnRole.MACHINE) != null) {
            table.notice(WHOLE_LINE);
        }
        var names = new PairNames(table, families);
        Set<FamilyPair> written = new LinkedHashSet<>();
        table.forEach(row -> {
            String previous = table.name(row.cell(from), "previous family");
            String next = table.name(row.cell(to), "next family");
            add(table, written, table.at(row.first(), () -> FamilyPair.of(previous, next)));
        });
        written.forEach(pair -> {
            names.addPrevious(pair.getFirst());
            names.addNext(pair.getSecond());
        });
        names.resolve();
        var rules = new PairRules();
        written.forEach(
                pair -> rules.put(names.previous(pair.getFirst()), names.next(pair.getSecond()), BigDecimal.ZERO));
        Set<FamilyPair> pairs = expand(table, rules, new PairRules(), families);
        names.doubtMismatch(anyApplies(pairs, families), false);
        log.summary(describe(table, pairs));
        return pairs;
    }

    /** The pairs that the rules forbid, apart from those that a setup time names more closely. */
    static Set<FamilyPair> expand(Table table, PairRules rules, PairRules timed, JobFamilies families) {
        Set<FamilyPair> pairs = new LinkedHashSet<>();
        rules.forEachPair(families.names(), (from, to) -> {
            if (rules.match(from, to).compareTo(timed.match(from, to)) >= 0) {
                add(table, pairs, FamilyPair.of(from, to));
            }
        });
        return pairs;
    }

    static boolean anyApplies(Set<FamilyPair> pairs, JobFamilies families) {
        return pairs.stream()
                .anyMatch(pair -> families.names().contains(pair.getFirst())
                        && families.names().contains(pair.getSecond()));
    }

    private static void add(Table table, Set<FamilyPair> pairs, FamilyPair pair) {
        if (pairs.add(pair) && pairs.size() > FileLimits.FORBIDDEN_PAIRS) {
            throw table.error(FileLimits.exceeded(FileLimits.FORBIDDEN_PAIRS, "forbidden pair"));
        }
    }

    static String describe(Table table, Set<FamilyPair> pairs) {
        return "Read %s: %s.".formatted(table.source(), Messages.count(pairs.size(), "forbidden pair"));
    }
}

package dev.flowshop.io.setup;

import dev.flowshop.domain.FamilyPair;
import dev.flowshop.domain.Machine;
import dev.flowshop.io.plant.PlantParts;
import dev.flowshop.io.sheet.Cell;
import dev.flowshop.io.sheet.Table;
import dev.flowshop.io.text.FileLimits;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table's setup times, for every machine and for single ones, and the times by pair that follow from them. */
final class SetupRules {
    private final Table table;
    private final JobFamilies families;
    private final PairRules general = new PairRules();
    private final Map<String, PairRules> byMachine = new LinkedHashMap<>();

    /** Which pairs have a time on any machine. */
    private final PairRules timed = new PairRules();

    private long count;
    private boolean applies;

    SetupRules(Table table, JobFamilies families) {
        this.table = table;
        this.families = families;
    }

    /** A null machine stands for every machine. */
    void put(@Nullable String machine, Cell cell, String from, String to, BigDecimal time) {
        PairRules rules = machine == null ? general : byMachine.computeIfAbsent(machine, id -> new PairRules());
        BigDecimal earlier = rules.put(from, to, time);
        if (earlier != null && earlier.compareTo(time) != 0) {
            throw table.error(
                    cell,
                    "The setup from %s to %s was given before."
                            .formatted(JobFamilies.describe(from), JobFamilies.describe(to)));
        }
        if (time.signum() > 0 || timed.get(from, to) == null) {
            timed.put(from, to, time);
        }
    }

    PairRules timed() {
        return timed;
    }

    /** Whether a time holds for a pair of the jobs' families. Known after {@link #applyTo}. */
    boolean applies() {
        return applies;
    }

    /** A table that never gives both directions of a pair, such as a triangle of a matrix, may mean each for both. */
    void doubtOneDirection(PairRules forbidden) {
        Supplier<Stream<FamilyPair>> changes =
                () -> timed.namedPairs().filter(pair -> !pair.getFirst().equals(pair.getSecond()));
        if (changes.get().anyMatch(pair -> timed.get(pair.getSecond(), pair.getFirst()) != null)) {
            return;
        }
        changes.get()
                .filter(pair -> families.names().contains(pair.getFirst())
                        && families.names().contains(pair.getSecond()))
                .filter(pair -> timed.valueOf(pair.getFirst(), pair.getSecond()).signum() > 0)
                .filter(pair -> Stream.of(timed, forbidden)
                        .allMatch(rules -> rules.match(pair.getSecond(), pair.getFirst()) == PairRules.Match.NONE))
                .findFirst()
                .ifPresent(pair -> table.doubt(
                        ("Each pair is given in one direction only, so the other needs no setup, as from %s to %s."
                                        + " If that is right, give --reverse-setups none. If both take the same"
                                        + " time, give --reverse-setups same.")
                                .formatted(
                                        JobFamilies.describe(pair.getSecond()),
                                        JobFamilies.describe(pair.getFirst()))));
    }

    /** Sets the machines' setups, and returns the ids of those that have any. */
    List<String> applyTo(PlantParts plant, boolean reverseIsSame) {
        List<Machine> changed = plant.machines().stream()
                .filter(machine -> !general.isEmpty() || byMachine.containsKey(machine.getId()))
                .toList();
        for (Machine machine : changed) {
            var setups = expand(byMachine.getOrDefault(machine.getId(), new PairRules()), reverseIsSame);
            plant.replace(table.at(table.usedHeadings().get(0).cell(), () -> machine.withSetups(setups)));
        }
        return changed.stream().map(Machine::getId).toList();
    }

    /** The rule that names a pair more closely wins, and between equals the machine's own. */
    private Map<String, Map<String, BigDecimal>> expand(PairRules own, boolean reverseIsSame) {
        Map<String, Map<String, BigDecimal>> setups = new LinkedHashMap<>();
        BiFunction<String, String, PairRules> closest =
                (from, to) -> own.match(from, to).compareTo(general.match(from, to)) >= 0 ? own : general;
        for (PairRules rules : List.of(own, general)) {
            rules.forEachPair(families.names(), (from, to) -> {
                BigDecimal time = closest.apply(from, to).valueOf(from, to);
                add(setups, from, to, time);
                if (reverseIsSame && closest.apply(to, from).match(to, from) == PairRules.Match.NONE) {
                    add(setups, to, from, time);
                }
            });
        }
        return setups;
    }

    private void add(Map<String, Map<String, BigDecimal>> setups, String from, String to, BigDecimal time) {
        applies |= families.names().contains(from) && families.names().contains(to);
        if (setups.computeIfAbsent(from, family -> new LinkedHashMap<>()).put(to, time) == null
                && ++count > FileLimits.SETUPS) {
            throw table.error(FileLimits.exceeded(FileLimits.SETUPS, "setup time")
                    + " A row counts once for each machine and each pair that it covers. Merge some families.");
        }
    }
}

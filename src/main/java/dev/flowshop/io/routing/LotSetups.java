package dev.flowshop.io.routing;

import dev.flowshop.io.sheet.ColumnRole;
import dev.flowshop.io.sheet.Heading;
import dev.flowshop.io.sheet.Table;
import dev.flowshop.io.text.Messages;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the columns with the setup time of a lot, and refuses them without {@code --lots}. */
public final class LotSetups {
    private LotSetups() {}

    /** In a table with a row per operation. */
    public static @Nullable Heading ofOperations(Table table, Sample sample, List<Heading> open, boolean lots) {
        List<Heading> setups = open.stream().filter(OperationWords::saysSetup).toList();
        for (Heading setup : setups) {
            if (sample.holdsNames(setup) && !sample.matches(setup, "[-–—]")) {
                throw table.error(
                        setup.cell(),
                        "This column holds no times. If it names families for --setups, give %s. Otherwise give %s."
                                .formatted(
                                        OperationWords.flag(ColumnRole.FAMILY, setup),
                                        Messages.flag("--ignore", setup.name())));
            }
        }
        requireLots(table, setups, lots);
        if (setups.size() > 1) {
            throw table.error(
                    setups.get(1).cell(),
                    "The column %s gives the setup too. Skip one with --ignore."
                            .formatted(setups.get(0).cell().quoted()));
        }
        return setups.isEmpty() ? null : setups.get(0);
    }

    /** In a table with a row per job: by a column of times such as "Saw" or "Saw run", that such as "Saw setup". */
    public static Map<Heading, Heading> ofMachines(Table table, List<Heading> columns, boolean lots) {
        Map<Heading, Heading> byTime = new LinkedHashMap<>();
        if (columns.stream().noneMatch(OperationWords::saysSetup)) {
            return byTime;
        }
        Map<String, List<Heading>> bySubject = columns.stream()
                .filter(heading -> !OperationWords.saysSetup(heading))
                .collect(Collectors.groupingBy(OperationWords::subject));
        for (Heading setup : columns) {
            List<Heading> times = bySubject.getOrDefault(OperationWords.subject(setup), List.of());
            if (OperationWords.saysSetup(setup)
                    && times.size() == 1
                    && !OperationWords.subject(setup).isEmpty()) {
                byTime.putIfAbsent(times.get(0), setup);
            }
        }
        requireLots(table, List.copyOf(byTime.values()), lots);
        for (Heading setup : columns) {
            if (lots && OperationWords.saysSetup(setup) && !byTime.containsValue(setup)) {
                throw table.error(
                        setup.cell(),
                        ("It is not clear whose setup this is. Head it like \"Saw setup\" for a machine"
                                        + " \"Saw\", or give %s.")
                                .formatted(Messages.flag("--ignore", setup.name())));
            }
        }
        return byTime;
    }

    private static void requireLots(Table table, List<Heading> setups, boolean lots) {
        if (!lots && !setups.isEmpty()) {
            throw table.error(
                    setups.get(0).cell(),
                    "If each job is one lot that takes setup + quantity × time, give --lots. Setup times that"
                            + " depend on the"
                            + " job before go in a table of their own, with --setups; then skip them here with"
                            + " --ignore.");
        }
    }
}

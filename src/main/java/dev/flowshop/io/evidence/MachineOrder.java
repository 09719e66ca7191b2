package dev.flowshop.io.evidence;

import dev.flowshop.io.sheet.Labels;
import dev.flowshop.io.sheet.Table;
import dev.flowshop.io.text.Messages;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/** Notices machines that stand in the order of a text sort, as pivot tables and databases leave them. */
public final class MachineOrder {
    private static final Pattern NUMBERED = Pattern.compile("([^0-9]{0,60})([0-9]{1,9})([^0-9]{0,60})");

    private MachineOrder() {}

    /** Raises a doubt for machines such as M1, M10, M2. Call it only if no flag or column of steps gave the order. */
    public static void check(Table table, List<String> machines) {
        boolean isSeries = machines.stream().allMatch(NUMBERED.asMatchPredicate())
                && machines.stream().map(Labels::stem).distinct().count() == 1;
        if (!isSeries || !machines.equals(machines.stream().sorted().toList())) {
            return;
        }
        List<String> byNumber = machines.stream()
                .sorted(Comparator.comparingInt(
                        name -> Integer.parseInt(NUMBERED.matcher(name).replaceFirst("$2"))))
                .toList();
        if (!byNumber.equals(machines)) {
            table.doubt(("The machines were taken in the file's order, but that looks sorted as text. For the"
                            + " order of their numbers, give %s. To keep the file's, give %s.")
                    .formatted(
                            Messages.flag("--machines", String.join(",", byNumber)),
                            Messages.flag("--machines", String.join(",", machines))));
        }
    }
}

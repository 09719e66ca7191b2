package dev.flowshop.io.evidence;

import dev.flowshop.domain.Job;
import dev.flowshop.io.sheet.Labels;
import dev.flowshop.io.sheet.Table;
import dev.flowshop.io.text.Messages;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Notices signs that the columns do not give the order of the machines. */
public final class MachineOrder {
    private static final Pattern NUMBERED = Pattern.compile("([^0-9]{0,60})([0-9]{1,9})([^0-9]{0,60})");

    private static final int LEAST_FOR_ROUTES = 3;
    private static final int LEAST_CELLS_FOR_ROUTES = 9;

    private MachineOrder() {}

    /**
     * Raises a doubt for machines such as M1, M10, M2, as pivot tables and databases sort them. Call it only if no flag
     * or column of steps gave the order.
     */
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

    /** Raises a doubt if each job's times are the numbers of all machines, as in the routes of a job shop. */
    public static void checkForRoutes(Table table, List<String> machines, List<Job> jobs) {
        if (machines.size() >= LEAST_FOR_ROUTES
                && jobs.size() > 1
                && jobs.size() * machines.size() >= LEAST_CELLS_FOR_ROUTES
                && jobs.stream().allMatch(job -> isPermutation(job.getTimes()))) {
            table.doubt(("Each row holds each of %d numbers once. These were taken for times, but look like a job"
                            + " shop's orders of machines. In a flow shop, all jobs visit the machines in one order. If"
                            + " they are times, give %s.")
                    .formatted(machines.size(), Messages.flag("--machines", String.join(",", machines))));
        }
    }

    private static boolean isPermutation(List<BigDecimal> times) {
        double[] sorted =
                times.stream().mapToDouble(BigDecimal::doubleValue).sorted().toArray();
        return (sorted[0] == 0 || sorted[0] == 1)
                && IntStream.range(0, sorted.length).allMatch(i -> sorted[i] == sorted[0] + i);
    }
}

package dev.flowshop.io.evidence;

import dev.flowshop.domain.Job;
import dev.flowshop.io.plant.MachineColumns;
import dev.flowshop.io.sheet.Table;
import dev.flowshop.io.text.Messages;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Recognises totals by their values, where no name gives them away. */
public final class Totals {
    /** A pattern over fewer rows or columns than this may be chance. */
    private static final int LEAST_SIZE = 3;

    private Totals() {}

    /** Refuses a first or last machine whose time is the sum of the others for every job. */
    public static void refuseColumn(Table table, List<MachineColumns> line, List<Job> jobs, String advice) {
        if (line.size() < LEAST_SIZE
                || jobs.stream().map(Job::getTimes).distinct().limit(LEAST_SIZE).count() < LEAST_SIZE) {
            return;
        }
        for (int k : new int[] {0, line.size() - 1}) {
            if (line.get(k).stations().isEmpty()
                    && jobs.stream()
                            .map(Job::getTimes)
                            .allMatch(times -> isSumOfOthers(times.get(k), times.stream()))) {
                throw table.error(
                        line.get(k).first().cell(), "This column is the sum of the others in every row." + advice);
            }
        }
    }

    /** Refuses a last job whose time is the sum of the others' on every machine. */
    public static void refuseRow(Table table, List<Job> jobs) {
        if (jobs.size() <= LEAST_SIZE) {
            return;
        }
        Job last = jobs.get(jobs.size() - 1);
        List<BigDecimal> times = last.getTimes();
        if (times.stream().filter(time -> time.signum() > 0).count() > 1
                && IntStream.range(0, times.size())
                        .allMatch(k -> isSumOfOthers(
                                times.get(k),
                                jobs.stream().map(job -> job.getTimes().get(k))))) {
            throw table.error(("The last job, %s, is the sum of the others on every machine. If it is a total, name it"
                            + " \"Total\". If it is a job, list all machines with --machines.")
                    .formatted(Messages.quote(last.getId())));
        }
    }

    private static boolean isSumOfOthers(BigDecimal one, Stream<BigDecimal> all) {
        return all.reduce(BigDecimal.ZERO, BigDecimal::add).compareTo(one.add(one)) == 0;
    }
}

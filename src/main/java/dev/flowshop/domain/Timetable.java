package dev.flowshop.domain;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The earliest times at which a sequence can run. Immutable. */
public final class Timetable {
    private final List<Operation> operations = new ArrayList<>();
    private final BigDecimal totalFlowtime;
    private final BigDecimal makespan;

    Timetable(List<Machine> machines, List<Job> sequence) {
        int count = machines.size();
        var free = new BigDecimal[count];
        var starts = new BigDecimal[count];
        var ends = new BigDecimal[count];
        Arrays.fill(free, BigDecimal.ZERO);
        BigDecimal flowtime = BigDecimal.ZERO;
        for (Job job : sequence) {
            for (int k = 0; k < count; k++) {
                starts[k] = k == 0 ? free[0] : free[k].max(ends[k - 1]);
                ends[k] = starts[k].add(job.getTimes().get(k));
            }
            for (int k = 0; k < count; k++) {
                free[k] = machineFree(machines.get(k).getBlocking(), k, starts, ends);
                operations.add(new Operation(job, machines.get(k), starts[k], ends[k], free[k]));
            }
            flowtime = flowtime.add(ends[count - 1]);
        }
        totalFlowtime = Job.plain(flowtime);
        makespan = Job.plain(free[count - 1]);
    }

    private static BigDecimal machineFree(BlockingRule rule, int machine, BigDecimal[] starts, BigDecimal[] ends) {
        int last = ends.length - 1;
        if (machine == last) {
            return ends[last];
        }
        return switch (rule) {
            case WB -> ends[machine];
            case RSB -> starts[machine + 1];
            case RCB_STAR -> ends[machine + 1];
            case RCB -> machine + 1 == last ? ends[last] : starts[machine + 2];
        };
    }

    /** Job by job in sequence order, and for each job machine by machine. */
    public List<Operation> getOperations() {
        return Collections.unmodifiableList(operations);
    }

    public BigDecimal getTotalFlowtime() {
        return totalFlowtime;
    }

    public BigDecimal getMakespan() {
        return makespan;
    }

    BigDecimal valueOf(Objective objective) {
        return switch (objective) {
            case FLOWTIME -> totalFlowtime;
            case MAKESPAN -> makespan;
        };
    }
}

package dev.flowshop.domain;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The earliest times at which a sequence can run. Immutable. */
public final class Timetable {
    private final List<Machine> machines;
    private final List<Operation> operations = new ArrayList<>();
    private final List<Completion> completions = new ArrayList<>();

    Timetable(List<Machine> machines, List<Job> sequence) {
        this.machines = List.copyOf(machines);
        int count = machines.size();
        var free = machines.stream().map(Machine::getAvailableFrom).toArray(BigDecimal[]::new);
        var setups = new BigDecimal[count];
        var starts = new BigDecimal[count];
        var ends = new BigDecimal[count];
        String family = null;
        for (Job job : sequence) {
            for (int k = 0; k < count; k++) {
                setups[k] = machines.get(k).getSetup(family, job.getFamily());
                starts[k] = free[k].add(setups[k]).max(k == 0 ? job.getRelease() : ends[k - 1]);
                ends[k] = starts[k].add(job.getTimes().get(k));
            }
            for (int k = 0; k < count; k++) {
                free[k] = machineFree(k, starts, ends);
                operations.add(new Operation(job, machines.get(k), setups[k], starts[k], ends[k], free[k]));
            }
            completions.add(new Completion(job, ends[count - 1]));
            family = job.getFamily();
        }
    }

    /** For the job that follows those completed so far. */
    private BigDecimal machineFree(int machine, BigDecimal[] starts, BigDecimal[] ends) {
        int last = ends.length - 1;
        if (machine == last) {
            return ends[last];
        }
        int places = machines.get(machine).getBuffer();
        if (places > 0) {
            int ahead = completions.size() - places;
            return ahead < 0
                    ? ends[machine]
                    : ends[machine].max(operation(ahead, machine + 1).getStart());
        }
        return switch (machines.get(machine).getBlocking()) {
            case WB -> ends[machine];
            case RSB -> starts[machine + 1];
            case RCB_STAR -> ends[machine + 1];
            case RCB -> machine + 1 == last ? ends[last] : starts[machine + 2];
        };
    }

    Operation operation(int position, int machine) {
        return operations.get(position * machines.size() + machine);
    }

    /** Job by job in sequence order, and for each job machine by machine. */
    public List<Operation> getOperations() {
        return Collections.unmodifiableList(operations);
    }

    /** In sequence order. */
    public List<Completion> getCompletions() {
        return Collections.unmodifiableList(completions);
    }

    /** In line order: O(nm) on every call. */
    public List<Utilization> getUtilizations() {
        return IntStream.range(0, machines.size())
                .mapToObj(k -> new Utilization(machines.get(k), operationsOn(k), getMakespan()))
                .toList();
    }

    private List<Operation> operationsOn(int machine) {
        return IntStream.range(0, completions.size())
                .mapToObj(position -> operation(position, machine))
                .toList();
    }

    /** The machine with the largest share of busy and setup time, and the first among equals. */
    public Machine getBottleneck() {
        return getUtilizations().stream()
                .reduce((most, next) -> next.workShare() > most.workShare() ? next : most)
                .orElseThrow()
                .getMachine();
    }

    /** The weighted sum of the jobs' flowtimes. */
    public BigDecimal getTotalFlowtime() {
        return weightedSum(Completion::getFlowtime);
    }

    /** The weighted sum of the jobs' tardiness. */
    public BigDecimal getTotalTardiness() {
        return weightedSum(Completion::getTardiness);
    }

    /** The last completion, or 0 with no jobs. */
    public BigDecimal getMakespan() {
        return completions.isEmpty()
                ? BigDecimal.ZERO
                : completions.get(completions.size() - 1).getTime();
    }

    private BigDecimal weightedSum(Function<Completion, BigDecimal> figure) {
        return Amounts.plain(completions.stream()
                .map(done -> figure.apply(done).multiply(done.getJob().getWeight()))
                .reduce(BigDecimal.ZERO, BigDecimal::add));
    }

    /** The total or makespan that an objective minimises. */
    public BigDecimal getValue(Objective objective) {
        return switch (objective) {
            case FLOWTIME -> getTotalFlowtime();
            case MAKESPAN -> getMakespan();
            case TARDINESS -> getTotalTardiness();
        };
    }
}

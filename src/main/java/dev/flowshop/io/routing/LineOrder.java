package dev.flowshop.io.routing;

import static dev.flowshop.io.text.Messages.quote;

import dev.flowshop.io.evidence.MachineOrder;
import dev.flowshop.io.sheet.Cell;
import dev.flowshop.io.sheet.ColumnRole;
import dev.flowshop.io.sheet.Heading;
import dev.flowshop.io.sheet.Table;
import dev.flowshop.io.text.FileException;
import dev.flowshop.io.text.Messages;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The order of the line: that of {@code --machines}, or else the one that fits the routes of all jobs. */
public final class LineOrder {
    private final Table table;
    private final Routes routes;
    private final boolean hasSteps;
    private final Stages stages;
    private final List<String> line;
    private final Map<String, String> stageByMachine = new HashMap<>();
    private final boolean isStated;

    /** Two stages of which no route says which comes first, or none. */
    private List<String> unordered = List.of();

    /** @param stepsConfirmed whether a flag names the column of steps */
    public LineOrder(Table table, Routes routes, @Nullable Heading steps, boolean stepsConfirmed, List<String> listed) {
        this.table = table;
        this.routes = routes;
        hasSteps = steps != null;
        isStated = hasSteps || !listed.isEmpty();
        stages = new Stages(routes, hasSteps && !isOrderOf(listed, routes.machines()));
        List<String> names = stages.all().stream().map(stages::name).toList();
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            stages.members(stages.all().get(i)).forEach(machine -> stageByMachine.put(machine, name));
        }
        if (!listed.isEmpty() && !isOrderOf(listed, names)) {
            throw table.error(
                    routes.cellOf(0),
                    "--machines must list each of the table's machines once: %s."
                            .formatted(Messages.list(routes.machines())));
        }
        if (!listed.isEmpty()) {
            line = listed;
            return;
        }
        List<Integer> order = hasSteps && stages.stepsAreFixed()
                ? stages.all().stream()
                        .sorted(Comparator.comparingInt(stages::stepOf))
                        .toList()
                : fitRoutes();
        line = order.stream().map(stages::name).toList();
        if (steps == null) {
            MachineOrder.check(table, line);
        } else if (!unordered.isEmpty()) {
            table.doubt("No job shows whether %s comes before %s, as was assumed. Give the line's order, as with %s."
                    .formatted(quote(unordered.get(0)), quote(unordered.get(1)), flag()));
        } else if (!stepsConfirmed && assumesStations(order)) {
            doubtStations(order, steps);
        }
    }

    private boolean assumesStations(List<Integer> order) {
        return !stages.assumed().isEmpty()
                || (order.size() == 1 && routes.machines().size() > 1);
    }

    private void doubtStations(List<Integer> order, Heading steps) {
        List<String> inTurn =
                order.stream().flatMap(stage -> stages.members(stage).stream()).toList();
        table.doubt(("The machines %s were taken for parallel stations, since they have the same step. If so, give %s."
                        + " If they stand in a row, give their order, as with %s.")
                .formatted(
                        Messages.list(order.size() == 1 ? inTurn : stages.assumed()),
                        OperationWords.flag(ColumnRole.STEP, steps),
                        Messages.flag("--machines", String.join(",", inTurn))));
    }

    private static boolean isOrderOf(List<String> listed, List<String> names) {
        return listed.size() == names.size() && Set.copyOf(listed).equals(Set.copyOf(names));
    }

    /** A topological order. Of the stages that may come next, it takes the one that the rows name first. */
    private List<Integer> fitRoutes() {
        Map<Integer, Map<Integer, Cell>> before = predecessors();
        Set<Integer> left = new LinkedHashSet<>(stages.all());
        int[] waiting = new int[routes.machines().size()];
        before.forEach((stage, earlier) -> waiting[stage] = earlier.size());
        List<Integer> order = new ArrayList<>();
        while (!left.isEmpty()) {
            List<Integer> free =
                    left.stream().filter(stage -> waiting[stage] == 0).limit(2).toList();
            if (free.isEmpty()) {
                throw conflict(before, left);
            }
            if (free.size() > 1 && unordered.isEmpty()) {
                unordered = free.stream().map(stages::name).toList();
            }
            Integer next = free.get(0);
            left.remove(next);
            order.add(next);
            before.forEach((stage, earlier) -> waiting[stage] -= earlier.containsKey(next) ? 1 : 0);
        }
        return order;
    }

    /** By stage, those that some job visits directly before it, each with the first such job. */
    private Map<Integer, Map<Integer, Cell>> predecessors() {
        Map<Integer, Map<Integer, Cell>> before = new HashMap<>();
        for (Routes.Route route : routes.all()) {
            for (int i = 1; i < route.size(); i++) {
                if (route.step(i - 1) != route.step(i)) {
                    before.computeIfAbsent(stages.of(route.machine(i)), stage -> new LinkedHashMap<>())
                            .putIfAbsent(stages.of(route.machine(i - 1)), route.job);
                }
            }
        }
        return before;
    }

    /** Each stage that is left waits for another that is left, so walking back from any of them finds a cycle. */
    private FileException conflict(Map<Integer, Map<Integer, Cell>> before, Set<Integer> left) {
        List<Integer> path = new ArrayList<>();
        List<Cell> jobs = new ArrayList<>();
        Integer stage = left.iterator().next();
        while (!path.contains(stage)) {
            path.add(stage);
            var earlier = Objects.requireNonNull(before.get(stage)).entrySet().stream()
                    .filter(entry -> left.contains(entry.getKey()))
                    .findFirst()
                    .orElseThrow();
            jobs.add(earlier.getValue());
            stage = earlier.getKey();
        }
        int start = path.indexOf(stage);
        path.add(stage);
        String facts = IntStream.range(start, jobs.size())
                .limit(4)
                .mapToObj(i -> "job %s has %s before %s"
                        .formatted(
                                jobs.get(i).quoted(),
                                quote(stages.name(path.get(i + 1))),
                                quote(stages.name(path.get(i)))))
                .collect(Collectors.joining(", and "));
        return table.error(
                Collections.max(jobs.subList(start, jobs.size()), Comparator.comparingInt(Cell::line)),
                ("No order of the machines fits all jobs: %s. In a flow shop, all jobs visit the machines in"
                                + " one order. %s")
                        .formatted(
                                facts,
                                hasSteps
                                        ? "Correct the steps, or leave out a job that goes another way."
                                        : "If the rows are merely not sorted, give that order with --machines."));
    }

    /** The ids of the line's machines. */
    public List<String> line() {
        return line;
    }

    /** The line's machine of which a machine in the rows is a station, or else that machine itself. */
    public String stageOf(String machine) {
        return Objects.requireNonNull(stageByMachine.get(machine));
    }

    /** Whether steps or a flag give the order, and not only the rows. */
    boolean isStated() {
        return isStated;
    }

    String flag() {
        return Messages.flag("--machines", String.join(",", line));
    }
}

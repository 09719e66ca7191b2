package dev.flowshop.io.routing;

import dev.flowshop.io.sheet.Labels;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Joins the machines that share a step into stages, whose parallel stations they are. */
final class Stages {
    private final Routes routes;
    private final List<String> machines;

    /** By machine, the first machine of its stage. */
    private final int[] stageOf;

    /** By machine, its step in the first job that visits it. */
    private final int[] stepOf;

    private boolean stepsAreFixed = true;

    /** Machines that were joined although no job has rows for both. */
    private final Set<String> assumed = new LinkedHashSet<>();

    /** @param join false to keep each machine a stage of its own */
    Stages(Routes routes, boolean join) {
        this.routes = routes;
        machines = routes.machines();
        stageOf = IntStream.range(0, machines.size()).toArray();
        stepOf = new int[machines.size()];
        Arrays.fill(stepOf, -1);
        for (Routes.Route route : routes.all()) {
            for (int i = 0; i < route.size(); i++) {
                int machine = route.machine(i);
                stepOf[machine] = stepOf[machine] < 0 ? route.step(i) : stepOf[machine];
                stepsAreFixed &= stepOf[machine] == route.step(i);
                if (join && i > 0 && route.step(i - 1) == route.step(i)) {
                    join(route.machine(i - 1), machine);
                }
            }
        }
        if (join && stepsAreFixed) {
            joinEqualSteps();
        }
    }

    private void joinEqualSteps() {
        List<String> stems = machines.stream().map(Labels::stem).toList();
        boolean stemsDiffer = Set.copyOf(stems).size() > 1;
        Map<Integer, Integer> firstAtStep = new HashMap<>();
        for (int k = 0; k < stageOf.length; k++) {
            Integer first = firstAtStep.putIfAbsent(stepOf[k], k);
            if (first != null
                    && join(first, k)
                    && !(stemsDiffer && stems.get(first).equals(stems.get(k)))) {
                assumed.addAll(List.of(machines.get(first), machines.get(k)));
            }
        }
    }

    private boolean join(int first, int second) {
        int kept = Math.min(stageOf[first], stageOf[second]);
        int dropped = Math.max(stageOf[first], stageOf[second]);
        if (kept != dropped) {
            Arrays.setAll(stageOf, k -> stageOf[k] == dropped ? kept : stageOf[k]);
        }
        return kept != dropped;
    }

    /** Whether each machine has the same step in all jobs. Otherwise each job numbers its own steps. */
    boolean stepsAreFixed() {
        return stepsAreFixed;
    }

    int stepOf(int machine) {
        return stepOf[machine];
    }

    int of(int machine) {
        return stageOf[machine];
    }

    Set<String> assumed() {
        return assumed;
    }

    List<Integer> all() {
        return IntStream.of(stageOf).distinct().boxed().toList();
    }

    List<String> members(int stage) {
        return IntStream.range(0, stageOf.length)
                .filter(k -> stageOf[k] == stage)
                .mapToObj(machines::get)
                .toList();
    }

    /** "Saw" for "Saw 1" and "Saw 2", if no other machine begins so; otherwise such as "Saw/Laser". */
    String name(int stage) {
        List<String> members = members(stage);
        String start = routes.cellOf(stage).name().replaceFirst("([ _#.-]{0,3}[0-9]{1,9}|[ _-][\\p{L}]{1,20})$", "");
        boolean isOwn = !start.isEmpty()
                && machines.stream()
                        .filter(name -> name.startsWith(start))
                        .toList()
                        .equals(members);
        return members.size() > 1 && isOwn ? start : String.join("/", members);
    }
}

package dev.flowshop.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flowshop.Problems;
import dev.flowshop.domain.BlockingRule;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Machine;
import dev.flowshop.domain.Objective;
import dev.flowshop.domain.ProcessingTime;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Small plants whose least makespan and flowtime are known. */
class PlantAnswersTest {
    static Stream<Arguments> knownAnswers() {
        FlowShopSchedule plain = Problems.fourJobs().build();
        List<Machine> machines = new ArrayList<>(plain.getMachines());
        machines.set(1, machines.get(1).withStations(2));
        FlowShopSchedule skip = FlowShopSchedule.builder()
                .machines(plain.getMachines().stream()
                        .map(machine -> machine.withBlocking(BlockingRule.WB))
                        .toList())
                .addJob(Job.of("A", 2, 9, 1))
                .addJob(Job.of("B")
                        .withProcessingTimes(ProcessingTime.of(3), ProcessingTime.SKIP, ProcessingTime.of(8)))
                .build();
        return Stream.of(
                        cases("a skipped machine", skip, 14, 26),
                        cases(
                                "two stations",
                                plain.toBuilder().machines(machines).build(),
                                14,
                                45),
                        cases("two lines", plain.toBuilder().lines(2).build(), 10, 36))
                .flatMap(each -> each);
    }

    private static Stream<Arguments> cases(String name, FlowShopSchedule plant, long makespan, long flowtime) {
        return Stream.of(
                Arguments.of(Named.of(name, plant), Objective.MAKESPAN, makespan),
                Arguments.of(Named.of(name, plant), Objective.FLOWTIME, flowtime));
    }

    @ParameterizedTest
    @MethodSource("knownAnswers")
    void theBestOfAllSequencesHasTheKnownValue(FlowShopSchedule plant, Objective objective, long least) {
        assertThat(completions(plant.toBuilder().objective(objective).build(), 0)
                        .map(FlowShopSchedule::getValue)
                        .min(Comparator.naturalOrder()))
                .hasValue(BigDecimal.valueOf(least));
    }

    /** Every way to insert the jobs from this number on, on any line and at any position. */
    private static Stream<FlowShopSchedule> completions(FlowShopSchedule partial, int next) {
        if (next == partial.getJobs().size()) {
            return Stream.of(partial);
        }
        return partial.getLines().stream()
                .flatMap(line -> IntStream.rangeClosed(0, line.getSequence().size())
                        .mapToObj(position -> {
                            List<String> ids = new ArrayList<>(Problems.ids(line.getSequence()));
                            ids.add(position, partial.getJobs().get(next).getId());
                            return partial.toBuilder()
                                    .sequence(line.getId(), ids)
                                    .build();
                        }))
                .flatMap(longer -> completions(longer, next + 1));
    }

    @ParameterizedTest
    @MethodSource("knownAnswers")
    void autoFindsTheKnownValue(FlowShopSchedule plant, Objective objective, long least) {
        FlowShopSchedule solved = Solving.solve(
                Solving.withSteps(Algorithm.AUTO.toSolverConfig(), 10),
                plant.toBuilder().objective(objective).build());

        assertThat(solved.getValue()).isEqualByComparingTo(BigDecimal.valueOf(least));
        assertThat(solved.getLowerBound()).isLessThanOrEqualTo(BigDecimal.valueOf(least));
    }
}

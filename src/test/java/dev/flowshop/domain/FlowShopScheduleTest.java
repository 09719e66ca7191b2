package dev.flowshop.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.flowshop.Problems;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlowShopScheduleTest {
    private static final List<String> ABCD = List.of("A", "B", "C", "D");

    @ParameterizedTest
    @CsvSource({"RSb, 21, 58", "Wb, 18, 55"})
    void oneRuleOnEveryGapGivesTheKnownTimes(String rule, long makespan, long flowtime) {
        check(Problems.fourJobs(), rule, rule, makespan, flowtime);
    }

    @ParameterizedTest
    @CsvSource({"RSb, 16, 52", "RCb*, 19, 55", "RCb, 26, 65"})
    void mixedRulesGiveTheKnownTimes(String rule, long makespan, long flowtime) {
        check(
                Problems.of(3, new long[][] {{1, 1, 9}, {1, 1, 1}, {3, 1, 1}, {9, 1, 1}}),
                rule,
                "Wb",
                makespan,
                flowtime);
    }

    private static void check(FlowShopSchedule.Builder jobs, String first, String second, long makespan, long flow) {
        Timetable timetable = jobs.machines(List.of(
                        Machine.of("1").withBlocking(BlockingRule.fromId(first)),
                        Machine.of("2").withBlocking(BlockingRule.fromId(second)),
                        Machine.of("3")))
                .sequence(ABCD)
                .build()
                .getTimetable();

        assertThat(timetable.getMakespan()).isEqualTo(BigDecimal.valueOf(makespan));
        assertThat(timetable.getTotalFlowtime()).isEqualTo(BigDecimal.valueOf(flow));
    }

    @Test
    void aFinishedJobBlocksItsMachineUntilTheNextIsFree() {
        var operations =
                Problems.fourJobs().sequence(ABCD).build().getTimetable().getOperations();
        assertThat(operations.get(3)).hasToString("B on M1 from 1 to 2, free at 6");
    }

    @ParameterizedTest
    @CsvSource({"-1, is negative", "0.0001, three decimals", "1e13, above 10^12", "1e-999999999, three decimals"})
    void aBadTimeIsRefused(BigDecimal time, String reason) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Job.of("A", List.of(time)))
                .withMessageContainingAll("\"A\"", reason);
    }

    @Test
    void anInconsistentProblemIsRefusedWithTheCulpritsName() {
        refused(Problems.fourJobs().addJob(Job.of("B", 1, 1, 1)), "Two jobs have the id \"B\"");
        refused(Problems.fourJobs().addJob(Job.of("E", 1, 1)), "Job \"E\" has 2 times for 3 machines");
        refused(Problems.fourJobs().sequence(List.of("A", "X")), "\"X\", which does not exist");
        refused(Problems.fourJobs().sequence(List.of("A", "A")), "\"A\" twice");
        refused(Problems.fourJobs().sequence(List.of("A")).pinnedCount(2), "Cannot pin 2");
        refused(FlowShopSchedule.builder(), "no machines");
    }

    @Test
    void timesWhoseFlowtimeCouldOverflowAreRefused() {
        var builder = Problems.of(1);
        for (int job = 0; job < 3000; job++) {
            builder.addJob(Job.of("J" + job, 1_000_000_000_000L));
        }
        refused(builder, "too much for an exact score");
    }

    @Test
    void tablesThatTheSearchCouldNotHoldAreRefused() {
        var builder = FlowShopSchedule.builder();
        for (int job = 0; job < 5001; job++) {
            builder.addJob(Job.of("J" + job, 1, 1).withFamily("F" + job));
        }
        Machine last = Machine.of("2");
        refused(builder.machines(List.of(Machine.of("1").withBuffer(200), last)), "200 places");
        refused(builder.machines(List.of(Machine.of("1").withSetup("F1", "F2", 1), last)), "5001 families");
        assertThat(builder.machines(List.of(Machine.of("1").withBuffer(5001), last))
                        .build()
                        .getJobs())
                .hasSize(5001);
    }

    private static void refused(FlowShopSchedule.Builder builder, String message) {
        assertThatIllegalArgumentException().isThrownBy(builder::build).withMessageContaining(message);
    }
}

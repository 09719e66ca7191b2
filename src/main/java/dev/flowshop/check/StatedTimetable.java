package dev.flowshop.check;

import dev.flowshop.domain.FlowShopSchedule;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a JSON document states about its timetable, whether true or not.
 *
 * @param totals the numbers in {@code result}, by field
 * @param claims what {@code result} says about the hard rules
 * @param unknownFields fields that the format does not define, such as {@code operations.crew}
 */
public record StatedTimetable(
        FlowShopSchedule problem,
        List<StatedOperation> operations,
        Map<String, BigDecimal> totals,
        @Nullable String bottleneck,
        RuleClaims claims,
        List<Figures> completions,
        List<Figures> utilization,
        List<String> unknownFields) {

    /** One entry of {@code operations}. */
    public record StatedOperation(
            String job,
            String machine,
            @Nullable String station,
            @Nullable String line,
            BigDecimal start,
            BigDecimal end,
            @Nullable BigDecimal machineFree,
            @Nullable BigDecimal setup,
            @Nullable BigDecimal processing,
            @Nullable BigDecimal blocked) {
        String place() {
            return Findings.place(machine, station, line);
        }
    }

    /** Each is null if the document does not state it. */
    public record RuleClaims(
            @Nullable Boolean feasible,
            @Nullable Boolean provedInfeasible,
            @Nullable List<BrokenRule> violations) {}

    /**
     * A broken hard rule, as in {@code result.violations}.
     *
     * @param jobs their ids, in the order in which they run
     * @param excess by how much a latest end is missed
     */
    public record BrokenRule(
            String rule, List<String> jobs, @Nullable BigDecimal excess) {}

    /** The numbers for one job or machine, by field, with the station and line that the entry names. */
    public record Figures(
            String id, @Nullable String station, @Nullable String line, Map<String, BigDecimal> values) {}
}

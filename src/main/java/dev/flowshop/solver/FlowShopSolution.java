package dev.flowshop.solver;

import dev.flowshop.domain.Break;
import dev.flowshop.domain.CostKind;
import dev.flowshop.domain.FamilyPair;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Machine;
import dev.flowshop.domain.Objective;
import dev.flowshop.domain.ProductionLine;
import dev.flowshop.domain.Shift;
import dev.flowshop.domain.TimeAxis;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Lets the phases and move selectors of this package run on a {@code @PlanningSolution} of your own.
 *
 * <p>The solution has one planning entity for each line, whose {@code @PlanningListVariable} holds its jobs in the
 * order of entering it. It has no other planning variable, but may have shadow variables and pins. A line gets no job
 * that is outside its entity's own value range, and a wholly pinned entity stays as it is. Any other model is refused
 * when the first of these phases starts.
 *
 * <p>Each phase calls these methods again, so problem changes take effect. They are not named as getters, so that
 * Jackson and JPA ignore them.
 *
 * @param <T> the element type of the list variable
 */
public interface FlowShopSolution<T> {

    /** The machines, in line order. */
    List<Machine> flowShopMachines();

    /** The job that one value of the list variable stands for. Different values must give different job ids. */
    Job flowShopJob(T value);

    /**
     * The id and calendar of the line that a planning entity stands for. With null, several are named 1, 2 and so on.
     */
    default @Nullable ProductionLine flowShopLine(Object entity) {
        return null;
    }

    /** What the phases minimise, and what the move selectors choose their moves by. */
    default Objective flowShopObjective() {
        return flowShopCosts().isEmpty() ? Objective.FLOWTIME : Objective.COST;
    }

    /** The prices for the objective {@link Objective#COST}, which is the default objective if there are any. */
    default Map<CostKind, BigDecimal> flowShopCosts() {
        return Map.of();
    }

    /** The unit of the times and the date of time 0. Shifts need both. */
    default @Nullable TimeAxis flowShopTimeAxis() {
        return null;
    }

    /** The weekly working time of each machine that has none of its own. */
    default List<Shift> flowShopShifts() {
        return List.of();
    }

    /** The breaks of all machines. */
    default List<Break> flowShopBreaks() {
        return List.of();
    }

    /** The time before which no unpinned job, nor a setup for one, may start. */
    default @Nullable BigDecimal flowShopNow() {
        return null;
    }

    /** A hard rule: the pairs of families of which no machine may run the second directly after the first. */
    default List<FamilyPair> flowShopForbidden() {
        return List.of();
    }
}

package example;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.simple.SimpleScore;
import java.util.List;

/** A planning problem that has nothing to do with flow shops. */
@PlanningSolution
public class Roster {

    @ValueRangeProvider
    public List<String> workers = List.of("first", "second");

    @PlanningEntityCollectionProperty
    public List<Shift> shifts = List.of(new Shift(), new Shift());

    @PlanningScore
    public SimpleScore score;
}

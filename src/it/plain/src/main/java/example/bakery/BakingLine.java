package example.bakery;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.entity.PlanningPinToIndex;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import java.util.ArrayList;
import java.util.List;

@PlanningEntity
public class BakingLine {

    @PlanningListVariable
    List<Batch> batches = new ArrayList<>();

    @PlanningPinToIndex
    int started;
}

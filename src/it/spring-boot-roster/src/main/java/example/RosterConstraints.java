package example;

import ai.timefold.solver.core.api.score.buildin.simple.SimpleScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;

public class RosterConstraints implements ConstraintProvider {

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return new Constraint[] {
            factory.forEach(Shift.class)
                    .groupBy(shift -> shift.worker, ConstraintCollectors.count())
                    .penalize(SimpleScore.ONE, (worker, shifts) -> shifts - 1)
                    .asConstraint("One shift each")
        };
    }
}

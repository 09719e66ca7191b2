package example.bakery;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;

public class BakeryConstraints implements ConstraintProvider {

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return new Constraint[] {
            factory.forEach(Batch.class)
                    .filter(batch -> batch.nutFree && batch.previous != null && batch.previous.withNuts)
                    .penalize(HardSoftLongScore.ONE_HARD)
                    .asConstraint("Nut-free right after nuts"),
            factory.forEach(Batch.class)
                    .penalizeLong(HardSoftLongScore.ONE_SOFT, Batch::packedAt)
                    .asConstraint("Flowtime")
        };
    }
}

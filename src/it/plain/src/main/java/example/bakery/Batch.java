package example.bakery;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.variable.CascadingUpdateShadowVariable;
import ai.timefold.solver.core.api.domain.variable.PreviousElementShadowVariable;
import java.util.ArrayList;
import java.util.List;

/** A batch passes the mixer, the oven and the packer, with nowhere to wait in between. */
@PlanningEntity
public class Batch {

    @PlanningId
    String name;

    long[] minutes;
    boolean withNuts;
    boolean nutFree;

    @PreviousElementShadowVariable(sourceVariableName = "batches")
    Batch previous;

    /** When the batch leaves each machine. */
    @CascadingUpdateShadowVariable(targetMethodName = "updateLeaves")
    List<Long> leaves;

    Batch() {}

    public Batch(String name, boolean withNuts, boolean nutFree, long... minutes) {
        this.name = name;
        this.withNuts = withNuts;
        this.nutFree = nutFree;
        this.minutes = minutes;
    }

    public void updateLeaves() {
        List<Long> times = new ArrayList<>();
        long time = machineFree(0);
        for (int machine = 0; machine < minutes.length; machine++) {
            time = Math.max(time + minutes[machine], machineFree(machine + 1));
            times.add(time);
        }
        leaves = times;
    }

    private long machineFree(int machine) {
        return previous == null || previous.leaves == null || machine == minutes.length
                ? 0
                : previous.leaves.get(machine);
    }

    long packedAt() {
        return leaves == null ? 0 : leaves.get(minutes.length - 1);
    }

    @Override
    public String toString() {
        return name;
    }
}

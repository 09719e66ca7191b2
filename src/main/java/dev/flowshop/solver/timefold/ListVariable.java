package dev.flowshop.solver.timefold;

import ai.timefold.solver.core.api.domain.valuerange.CountableValueRange;
import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.domain.solution.descriptor.SolutionDescriptor;
import ai.timefold.solver.core.impl.domain.variable.descriptor.ListVariableDescriptor;
import ai.timefold.solver.core.impl.heuristic.move.Move;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import ai.timefold.solver.core.impl.score.director.ValueRangeManager;
import ai.timefold.solver.core.impl.score.director.VariableDescriptorAwareScoreDirector;
import ai.timefold.solver.core.impl.score.director.incremental.IncrementalScoreDirector;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;

/** The one list variable of a working solution. It is read through Timefold's descriptors, so any model will do. */
public final class ListVariable {
    private final InnerScoreDirector<Object, ?> director;
    private final ListVariableDescriptor<Object> descriptor;

    /** One for each line. */
    private final List<Object> entities;

    ListVariable(RunningSolver solver, InnerScoreDirector<Object, ?> director) {
        this.director = director;
        SolutionDescriptor<Object> model = director.getSolutionDescriptor();
        if (!model.hasListVariable()) {
            throw solver.modelRefusal("it has no @PlanningListVariable. Keep the order of the jobs in one.");
        }
        if (model.hasBasicVariable()) {
            throw solver.modelRefusal("it has a @PlanningVariable. The order of the jobs must be the only decision.");
        }
        descriptor = model.getListVariableDescriptor();
        if (descriptor.allowsUnassignedValues()) {
            throw solver.modelRefusal("its list variable allows unassigned values. Every job must run.");
        }
        entities = model.extractAllEntitiesStream(solver.workingSolution())
                .filter(descriptor.getEntityDescriptor().getEntityClass()::isInstance)
                .toList();
        if (entities.isEmpty()) {
            throw solver.modelRefusal("it has no entity with the list variable \"%s\". Give it one for each line."
                    .formatted(descriptor.getVariableName()));
        }
    }

    /** One for each line. */
    public List<Object> entities() {
        return entities;
    }

    /** The list itself, not a copy. */
    public List<Object> sequence(int line) {
        return descriptor.getValue(entities.get(line));
    }

    public int pinnedCount(int line) {
        return pinnedCount(director, descriptor, entities.get(line));
    }

    /** All values of a wholly pinned entity count. */
    static int pinnedCount(ScoreDirector<Object> director, ListVariableDescriptor<Object> variable, Object entity) {
        return isMovable(director, variable, entity)
                ? variable.getFirstUnpinnedIndex(entity)
                : variable.getListSize(entity);
    }

    private static boolean isMovable(
            ScoreDirector<Object> director, ListVariableDescriptor<Object> variable, Object entity) {
        return variable.getEntityDescriptor().isMovable(director.getWorkingSolution(), entity);
    }

    /** Whether a value may go to a line: its entity is not wholly pinned, and has the value in its range. */
    public boolean accepts(int line, Object value) {
        return accepts(director, descriptor, entities.get(line), List.of(value));
    }

    static boolean accepts(
            ScoreDirector<Object> director,
            ListVariableDescriptor<Object> variable,
            Object entity,
            List<Object> values) {
        if (!isMovable(director, variable, entity)) {
            return values.isEmpty();
        }
        if (variable.getValueRangeDescriptor().canExtractValueRangeFromSolution()) {
            return true;
        }
        CountableValueRange<Object> range = ((VariableDescriptorAwareScoreDirector<Object>) director)
                .getValueRangeManager()
                .getFromEntity(variable.getValueRangeDescriptor(), entity);
        return values.stream().allMatch(range::contains);
    }

    public List<Object> pinned(int line) {
        return sequence(line).subList(0, pinnedCount(line));
    }

    public List<Object> unpinned(int line) {
        return sequence(line).subList(pinnedCount(line), sequence(line).size());
    }

    /** Every value that a complete sequence holds, in the order of the value range, or of the entities' ranges. */
    public List<Object> valueRange() {
        var rangeDescriptor = descriptor.getValueRangeDescriptor();
        ValueRangeManager<Object> ranges = director.getValueRangeManager();
        if (rangeDescriptor.canExtractValueRangeFromSolution()) {
            List<Object> values = new ArrayList<>();
            ranges.getFromSolution(rangeDescriptor).createOriginalIterator().forEachRemaining(values::add);
            return values;
        }
        Set<Object> values = new LinkedHashSet<>();
        entities.forEach(entity -> ranges.getFromEntity(rangeDescriptor, entity)
                .createOriginalIterator()
                .forEachRemaining(values::add));
        return new ArrayList<>(values);
    }

    /**
     * Replaces everything after the pinned values of each line. Only a custom phase may call this.
     *
     * @param newlyAssigned those of the values that were in no list
     */
    public void replaceUnpinned(List<List<Object>> values, List<Object> newlyAssigned) {
        newlyAssigned.forEach(value -> director.beforeListVariableElementAssigned(descriptor, value));
        ReassigningMove.replaceUnpinned(director, descriptor, entities, values);
        newlyAssigned.forEach(value -> director.afterListVariableElementAssigned(descriptor, value));
        director.triggerVariableListeners();
    }

    /** Replaces a range of one line's list, by which some values enter it and some leave it. */
    void replace(int line, int from, int to, List<Object> values, List<Object> entering, List<Object> leaving) {
        Object entity = entities.get(line);
        List<Object> sequence = sequence(line);
        leaving.forEach(value -> director.beforeListVariableElementUnassigned(descriptor, value));
        entering.forEach(value -> director.beforeListVariableElementAssigned(descriptor, value));
        director.beforeListVariableChanged(descriptor, entity, from, to);
        sequence.subList(from, to).clear();
        sequence.addAll(from, values);
        director.afterListVariableChanged(descriptor, entity, from, from + values.size());
        entering.forEach(value -> director.afterListVariableElementAssigned(descriptor, value));
        leaving.forEach(value -> director.afterListVariableElementUnassigned(descriptor, value));
        director.triggerVariableListeners();
    }

    /** A copy that scores orders of these unpinned values. Each has an id that its planning clones share. */
    public ScoreCopy copyForScoring(List<Object> values, BinaryOperator<Object> idOf) {
        return new ScoreCopy(director, values, idOf);
    }

    /** Whether an incremental calculator of this class computes the score. */
    public boolean isScoredBy(Class<?> calculator) {
        return director instanceof IncrementalScoreDirector<?, ?> incremental
                && calculator.isInstance(incremental.getIncrementalScoreCalculator());
    }

    Move<Object> toMove(Reordering reordering) {
        return entities.size() == 1
                ? new ReorderingMove(descriptor, entities.get(0), reordering)
                : new ReassigningMove(descriptor, entities, reordering);
    }
}

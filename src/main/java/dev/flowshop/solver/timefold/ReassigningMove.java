package dev.flowshop.solver.timefold;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.domain.variable.descriptor.ListVariableDescriptor;
import ai.timefold.solver.core.impl.heuristic.move.AbstractMove;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Reordering} of several lines as a Timefold move. Its positions are those of one list that holds the unpinned
 * values of all lines, with a separator before each line but the first. Afterwards the values behind a separator are
 * those of its line.
 */
final class ReassigningMove extends AbstractMove<Object> {
    private final ListVariableDescriptor<Object> variable;
    private final List<Object> entities;
    private final Reordering reordering;

    private record Separator(int line) {}

    ReassigningMove(ListVariableDescriptor<Object> variable, List<Object> entities, Reordering reordering) {
        this.variable = variable;
        this.entities = entities;
        this.reordering = reordering;
    }

    @Override
    public boolean isMoveDoable(ScoreDirector<Object> director) {
        return reordering.sources.length == 0 || unpinnedAfterMove(director) != null;
    }

    /** As a later part of a composite move, it may meet lines on which it is not doable. It then does nothing. */
    @Override
    protected void doMoveOnGenuineVariables(ScoreDirector<Object> director) {
        List<List<Object>> lines = reordering.sources.length == 0 ? null : unpinnedAfterMove(director);
        if (lines != null) {
            replaceUnpinned(director, variable, entities, lines);
        }
    }

    /** Null if the lines are too short for the move, or if it puts a value on an entity that does not accept it. */
    private @Nullable List<List<Object>> unpinnedAfterMove(ScoreDirector<Object> director) {
        List<Object> joined = new ArrayList<>();
        for (int line = 0; line < entities.size(); line++) {
            List<Object> sequence = variable.getValue(entities.get(line));
            if (line > 0) {
                joined.add(new Separator(line));
            }
            joined.addAll(sequence.subList(
                    ListVariable.pinnedCount(director, variable, entities.get(line)), sequence.size()));
        }
        if (reordering.from + reordering.sources.length > joined.size()) {
            return null;
        }
        List<List<Object>> lines = Stream.<List<Object>>generate(ArrayList::new)
                .limit(entities.size())
                .toList();
        int line = 0;
        for (int position = 0; position < joined.size(); position++) {
            int offset = position - reordering.from;
            Object value = joined.get(
                    offset >= 0 && offset < reordering.sources.length
                            ? reordering.from + reordering.sources[offset]
                            : position);
            if (value instanceof Separator separator) {
                line = separator.line();
            } else {
                lines.get(line).add(value);
            }
        }
        boolean accepted = IntStream.range(0, entities.size())
                .allMatch(each -> ListVariable.accepts(director, variable, entities.get(each), lines.get(each)));
        return accepted ? lines : null;
    }

    /** Tells the director of all changes before it makes any, so that no value is seen on two lines. */
    static void replaceUnpinned(
            ScoreDirector<Object> director,
            ListVariableDescriptor<Object> variable,
            List<Object> entities,
            List<List<Object>> values) {
        int[] firstChanges = new int[entities.size()];
        for (int line = 0; line < entities.size(); line++) {
            Object entity = entities.get(line);
            List<Object> sequence = variable.getValue(entity);
            int pinned = ListVariable.pinnedCount(director, variable, entity);
            int shared = Arrays.mismatch(
                    sequence.subList(pinned, sequence.size()).toArray(),
                    values.get(line).toArray());
            firstChanges[line] = shared < 0 ? -1 : pinned + shared;
            if (shared >= 0) {
                director.beforeListVariableChanged(
                        entity, variable.getVariableName(), pinned + shared, sequence.size());
            }
        }
        int[] changed = IntStream.range(0, entities.size())
                .filter(line -> firstChanges[line] >= 0)
                .toArray();
        for (int line : changed) {
            List<Object> sequence = variable.getValue(entities.get(line));
            sequence.subList(ListVariable.pinnedCount(director, variable, entities.get(line)), sequence.size())
                    .clear();
            sequence.addAll(values.get(line));
        }
        for (int line : changed) {
            Object entity = entities.get(line);
            director.afterListVariableChanged(
                    entity, variable.getVariableName(), firstChanges[line], variable.getListSize(entity));
        }
    }

    @Override
    public ReassigningMove rebase(ScoreDirector<Object> destination) {
        return new ReassigningMove(
                variable,
                rebaseList(entities, destination),
                new Reordering(reordering.from, reordering.sources, rebaseList(reordering.jobs, destination)));
    }

    @Override
    public Collection<Object> getPlanningEntities() {
        return entities;
    }

    @Override
    public Collection<Object> getPlanningValues() {
        return reordering.jobs;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ReassigningMove move
                && reordering.from == move.reordering.from
                && Arrays.equals(reordering.sources, move.reordering.sources)
                && reordering.jobs.equals(move.reordering.jobs);
    }

    @Override
    public int hashCode() {
        return 31 * reordering.from + reordering.jobs.hashCode();
    }

    @Override
    public String toString() {
        return reordering.sources.length == 0
                ? "no change"
                : "%d jobs reordered over the lines".formatted(reordering.jobs.size());
    }
}

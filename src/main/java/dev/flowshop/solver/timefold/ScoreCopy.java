package dev.flowshop.solver.timefold;

import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import ai.timefold.solver.core.impl.solver.thread.ChildThreadType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A planning clone of the working solution with a score director of its own, as Timefold's move threads have. It scores
 * any sequence without touching the solver's solution. It is made on the solver's thread, and then one thread owns it.
 */
public final class ScoreCopy {
    private final InnerScoreDirector<Object, ?> director;
    private final Object original;
    private final BinaryOperator<Object> idOf;
    private final List<Object> ids;
    private final BitSet before = new BitSet();
    private final BitSet after = new BitSet();
    private final int[] current;
    private int size;
    private List<Object> values = List.of();

    /** Null before the first score, and after one that failed and may have left the director in any state. */
    private @Nullable ListVariable variable;

    /**
     * Numbers stand for the unpinned {@code values}. Their clones are found by {@code idOf}, which takes a solution and
     * a value.
     */
    ScoreCopy(InnerScoreDirector<Object, ?> parent, List<Object> values, BinaryOperator<Object> idOf) {
        director = parent.createChildThreadScoreDirector(ChildThreadType.PART_THREAD);
        original = parent.cloneWorkingSolution();
        this.idOf = idOf;
        ids = values.stream()
                .map(value -> idOf.apply(parent.getWorkingSolution(), value))
                .toList();
        current = new int[values.size()];
    }

    /**
     * The negated levels of the score, with the first {@code count} of {@code order} after the only line's pinned
     * values.
     */
    public double[] penalties(int[] order, int count) {
        ListVariable list = variable == null ? reset() : variable;
        variable = null;
        change(list, order, count);
        return penalties(list);
    }

    /** The same with these orders after the pinned values of each line. Together they hold every number. */
    public double[] penalties(int[][] orders) {
        ListVariable list = variable == null ? reset() : variable;
        variable = null;
        list.replaceUnpinned(
                Stream.of(orders)
                        .map(order -> valuesOf(order, 0, order.length, job -> true))
                        .toList(),
                size == 0 ? values : List.of());
        size = values.size();
        return penalties(list);
    }

    private double[] penalties(ListVariable list) {
        double[] levels = director.calculateScore().raw().toLevelDoubles();
        variable = list;
        // Subtracting avoids -0.0, which would compare below 0.0.
        Arrays.setAll(levels, level -> 0 - levels[level]);
        return levels;
    }

    private ListVariable reset() {
        director.setWorkingSolution(director.cloneSolution(original));
        ListVariable list = new RunningSolver(director).listVariable();
        Map<Object, Object> byId = list.valueRange().stream()
                .collect(Collectors.toMap(value -> idOf.apply(director.getWorkingSolution(), value), value -> value));
        values = ids.stream().map(id -> Objects.requireNonNull(byId.get(id))).toList();
        for (int line = 0; line < list.entities().size(); line++) {
            List<Object> unpinned = List.copyOf(list.unpinned(line));
            if (!unpinned.isEmpty()) {
                list.replace(line, list.pinnedCount(line), list.sequence(line).size(), List.of(), List.of(), unpinned);
            }
        }
        size = 0;
        return list;
    }

    private void change(ListVariable list, int[] order, int count) {
        int from = Arrays.mismatch(current, 0, size, order, 0, count);
        if (from < 0) {
            return;
        }
        int sharedTail = 0;
        while (count == size && current[size - 1 - sharedTail] == order[size - 1 - sharedTail]) {
            sharedTail++;
        }
        mark(before, current, from, size - sharedTail);
        mark(after, order, from, count - sharedTail);
        int pinned = list.pinnedCount(0);
        list.replace(
                0,
                pinned + from,
                pinned + size - sharedTail,
                valuesOf(order, from, count - sharedTail, job -> true),
                valuesOf(order, from, count - sharedTail, job -> !before.get(job)),
                valuesOf(current, from, size - sharedTail, job -> !after.get(job)));
        System.arraycopy(order, from, current, from, count - from);
        size = count;
    }

    private static void mark(BitSet set, int[] order, int from, int to) {
        set.clear();
        for (int position = from; position < to; position++) {
            set.set(order[position]);
        }
    }

    private List<Object> valuesOf(int[] order, int from, int to, IntPredicate wanted) {
        List<Object> result = new ArrayList<>();
        for (int position = from; position < to; position++) {
            if (wanted.test(order[position])) {
                result.add(values.get(order[position]));
            }
        }
        return result;
    }
}

package dev.flowshop.general;

import dev.flowshop.evaluation.Evaluator;
import dev.flowshop.evaluation.Sequence;
import dev.flowshop.shop.Plant;
import java.util.Arrays;
import java.util.List;

/** The {@link Sequence} of a {@link Plant}: jobs and separators. It keeps a sequence of its own for each line. */
final class PlantSequence extends Sequence {
    static final int ABSENT = -1;

    final Sequence[] lines;

    /** By line, the position behind its separator, or {@link #ABSENT} if the sequence lacks that. */
    final int[] starts;

    private final Plant plant;
    private final Cost cost;
    private final PlantCosts costs;
    private final int[] positions;
    private final int[] segment;
    private boolean edited = true;

    PlantSequence(Plant plant, Cost cost, List<Evaluator> evaluators) {
        super(plant.jobCount() + plant.lineCount() - 1);
        this.plant = plant;
        this.cost = cost;
        costs = new PlantCosts(plant, cost);
        lines = evaluators.stream().map(Evaluator::newSequence).toArray(Sequence[]::new);
        starts = new int[lines.length];
        positions = new int[order.length];
        segment = new int[order.length];
    }

    @Override
    public long cost() {
        return cost.of(hardCost(), softCost());
    }

    @Override
    public long hardCost() {
        refresh();
        return costs.hard;
    }

    @Override
    public long softCost() {
        refresh();
        return costs.soft;
    }

    @Override
    public long makespan() {
        refresh();
        return costs.makespan;
    }

    /** It is 0 for a separator. */
    @Override
    public long completion(int position) {
        int line = lineAt(position);
        return position < starts[line] ? 0 : lines[line].completion(position - starts[line]);
    }

    /** The line of the job or separator at a position. */
    int lineAt(int position) {
        refresh();
        int line = 0;
        while (starts[line] == ABSENT || position < starts[line] - 1 || position >= starts[line] + lines[line].size()) {
            line++;
        }
        return line;
    }

    @Override
    public int positionOf(int job) {
        refresh();
        return positions[job] < size && order[positions[job]] == job ? positions[job] : -1;
    }

    @Override
    protected void invalidate(int position) {
        edited = true;
    }

    void refresh() {
        if (!edited) {
            return;
        }
        Arrays.fill(starts, ABSENT);
        int line = 0;
        starts[0] = 0;
        for (int position = 0; position < size; position++) {
            positions[order[position]] = position;
            if (plant.isSeparator(order[position])) {
                endLine(line, position);
                line = plant.lineOf(order[position]);
                starts[line] = position + 1;
            }
        }
        endLine(line, size);
        for (int each = 0; each < lines.length; each++) {
            if (starts[each] == ABSENT) {
                lines[each].set(segment, 0);
            }
        }
        costs.add(lines);
        edited = false;
    }

    private void endLine(int line, int end) {
        copyJobs(starts[line], end - starts[line], segment);
        lines[line].set(segment, end - starts[line]);
    }
}

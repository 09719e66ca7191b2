package dev.flowshop.general;

import dev.flowshop.evaluation.Sequence;
import dev.flowshop.shop.Plant;
import java.util.Arrays;

/** Adds up the costs of one sequence for each line of a {@link Plant}. One thread owns it. */
public final class PlantCosts {
    /** The results of the last {@link #add}. */
    public long hard;

    public long soft;
    public long makespan;

    private final Plant plant;
    private final Cost cost;
    private final int[] lineOfJob;

    /** The cost is the plant's, with the same weights as those of the lines' evaluators. */
    public PlantCosts(Plant plant, Cost cost) {
        this.plant = plant;
        this.cost = cost;
        lineOfJob = new int[plant.jobCount()];
    }

    public void add(Sequence[] lines) {
        hard = 0;
        soft = 0;
        makespan = plant.leastMakespan();
        for (Sequence line : lines) {
            if (line.size() > 0) {
                long own = line.makespan();
                hard += line.hardCost() - cost.hardPerMakespan * own;
                soft += line.softCost() - cost.softPerMakespan * own;
                makespan = Math.max(makespan, own);
            }
        }
        hard += cost.hardPerMakespan * makespan;
        soft += cost.softPerMakespan * makespan;
        if (cost.perWrongLine > 0 || cost.perArcBetweenLines > 0) {
            addAssignmentCosts(lines);
        }
    }

    /** An arc between two lines counts when its second job is met. */
    private void addAssignmentCosts(Sequence[] lines) {
        Arrays.fill(lineOfJob, -1);
        for (int line = 0; line < lines.length; line++) {
            for (int position = 0; position < lines[line].size(); position++) {
                int job = lines[line].job(position);
                lineOfJob[job] = line;
                long arcs = plant.arcsToPinnedJobs(line, job);
                for (int other : plant.linked(job)) {
                    arcs += lineOfJob[other] >= 0 && lineOfJob[other] != line ? 1 : 0;
                }
                hard += cost.perArcBetweenLines * arcs + (plant.allows(line, job) ? 0 : cost.perWrongLine);
            }
        }
    }
}

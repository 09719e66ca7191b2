package dev.flowshop.search.auto;

import dev.flowshop.kernel.Kernel;
import dev.flowshop.search.Monitor;
import dev.flowshop.search.Orders;
import dev.flowshop.search.Search;
import dev.flowshop.search.WorkerPool;
import dev.flowshop.search.construction.LineAssignment;
import dev.flowshop.search.exact.Enumeration;
import dev.flowshop.search.plant.PlantAnnealing;
import dev.flowshop.search.plant.StationBeam;
import dev.flowshop.shop.Plant;
import dev.flowshop.shop.Shop;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** The default search for a line with stations, and for several lines. It runs rounds of growing work. */
final class PlantSearch {
    /** Times jobs × machines, about half of the standard budget. A round of this size follows a few short ones. */
    private static final long MAIN_CELLS_PER_OPERATION = 1_200_000;

    private static final int LEAST_OPERATIONS = 300;
    private static final long LEAST_CELLS_PER_JOB = 20_000;
    private static final int GROWTH_TO_MAIN_ROUND = 4;
    private static final double GROWTH = 1.6;
    private static final double MOST_CELLS = 1e15;

    /** The work of annealing a beam's result, as a share of the round's. */
    private static final double REFINING_SHARE = 0.3;

    /** On shorter lines, annealing finds the best order as soon as a beam does. */
    private static final int LEAST_JOBS_FOR_LINE_BEAM = 24;

    private final Search search;
    private final WorkerPool pool;
    private final BeamMemory memory;
    private final RandomGenerator random;
    private final PlantAnnealing annealing;
    private final int[] best;

    PlantSearch(Search search, WorkerPool pool, BeamMemory memory, RandomGenerator random) {
        this.search = search;
        this.pool = pool;
        this.memory = memory;
        this.random = random;
        annealing = new PlantAnnealing(search, pool, random);
        best = new int[search.shop().jobCount()];
    }

    /** Returns only on a shop so small that it has tried every order. */
    void run() {
        if (best.length <= Enumeration.MOST_JOBS) {
            Enumeration.run(search);
        } else if (StationBeam.suits(search.shop())) {
            runBeams();
        } else {
            runAnnealing();
        }
    }

    private void runBeams() {
        var beam = new StationBeam(search, pool, random);
        for (long cells = LEAST_CELLS_PER_JOB * best.length; true; cells = grown(cells)) {
            annealing.run(runBeam(search, beam, cells), PlantAnnealing.Cooling.REFINE, (long) (REFINING_SHARE * cells));
        }
    }

    private int[] runBeam(Search owner, StationBeam beam, long cells) {
        int[] order = beam.run(memory.claimWidth(beam.widthFor(cells), beam.bytesPerWidth()), cells);
        owner.offer(owner.newSequence(order));
        return order;
    }

    private void runAnnealing() {
        long mainCells = MAIN_CELLS_PER_OPERATION
                * Math.max(LEAST_OPERATIONS, (long) best.length * search.shop().machineCount());
        long cells = mainCells;
        while (cells > GROWTH_TO_MAIN_ROUND * LEAST_CELLS_PER_JOB * best.length) {
            cells /= GROWTH_TO_MAIN_ROUND;
        }
        Plant plant = search.shop().plant();
        while (true) {
            search.copyBest(best);
            if (plant != null && hasLongLinesForBeams(plant)) {
                annealing.run(LineAssignment.repaired(search.shop(), best), PlantAnnealing.Cooling.REHEAT, cells / 2);
                reorderLines(plant, cells);
            } else {
                annealing.run(LineAssignment.repaired(search.shop(), best), PlantAnnealing.Cooling.REHEAT, cells);
            }
            cells = cells < mainCells / 2 ? GROWTH_TO_MAIN_ROUND * cells : grown(cells);
        }
    }

    private static long grown(long cells) {
        return (long) Math.min(MOST_CELLS, GROWTH * cells);
    }

    private static boolean hasLongLinesForBeams(Plant plant) {
        return plant.jobCount() >= LEAST_JOBS_FOR_LINE_BEAM * plant.lineCount() && hasBeam(plant.line(0));
    }

    private static boolean hasBeam(Shop line) {
        return Kernel.SUPPORTED.cover(line) || StationBeam.suits(line);
    }

    /** Keeps the best schedule's jobs on their lines, orders each line by beam search, and then anneals the whole. */
    private void reorderLines(Plant plant, long cells) {
        search.copyBest(best);
        int[][] sequences = plant.split(best);
        long share = (long) (REFINING_SHARE * cells);
        Arrays.setAll(sequences, line -> reordered(plant.line(line), sequences[line], share / sequences.length));
        annealing.run(plant.join(sequences), PlantAnnealing.Cooling.REFINE, share);
    }

    private int[] reordered(Shop line, int[] jobs, long cells) {
        if (jobs.length <= Enumeration.MOST_JOBS || !hasBeam(line)) {
            return jobs;
        }
        var monitor = new LineMonitor();
        var alone = new Search(line.after(new int[0], jobs), search.kernel(), monitor);
        int[] order = Orders.identity(jobs.length);
        alone.offer(alone.newSequence(order));
        if (line.stations() == null) {
            var beamSearch = new IteratedBeamSearch(alone, pool, memory, random);
            // The last round takes about as long as all before it.
            while (monitor.cells < cells / 2) {
                beamSearch.runNext();
            }
        } else {
            runBeam(alone, new StationBeam(alone, pool, random), cells);
        }
        alone.copyBest(order);
        return IntStream.of(order).map(position -> jobs[position]).toArray();
    }

    /** Counts the work of a search of one line, and passes it on. */
    private final class LineMonitor implements Monitor {
        long cells;

        @Override
        public void spend(long amount) {
            cells += amount;
            search.meter().spend(amount);
        }

        @Override
        public void checkStop() {
            search.checkStop();
        }

        @Override
        public void improved(int[] order) {
            // One line's order is no schedule.
        }
    }
}

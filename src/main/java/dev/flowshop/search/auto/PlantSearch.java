package dev.flowshop.search.auto;

import dev.flowshop.kernel.Kernel;
import dev.flowshop.search.Monitor;
import dev.flowshop.search.Orders;
import dev.flowshop.search.Search;
import dev.flowshop.search.WorkerPool;
import dev.flowshop.search.construction.LineAssignment;
import dev.flowshop.search.exact.Enumeration;
import dev.flowshop.search.plant.PlantAnnealing;
import dev.flowshop.shop.Plant;
import dev.flowshop.shop.Shop;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** The default search for a line with stations, and for several lines. */
final class PlantSearch {
    static double p(String name, double value) {
        return Double.parseDouble(System.getProperty(name, "" + value));
    }

    private static final long FIRST_CELLS_PER_JOB = 20_000;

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
            return;
        }
        for (long cells = (long) p("FIRST", FIRST_CELLS_PER_JOB) * best.length;
                true;
                cells = (long) Math.min(1e15, p("GROW", 1.7) * cells)) {
            search.copyBest(best);
            annealing.run(LineAssignment.repaired(search.shop(), best), p("T0", 0.05), p("T1", 0.02), cells);
            Plant plant = search.shop().plant();
            if (plant != null && p("BEAM", 0) > 0) {
                search.copyBest(best);
                int[][] sequences = plant.split(best);
                for (int line = 0; line < sequences.length; line++) {
                    sequences[line] = reordered(
                            plant.line(line), sequences[line], (long) (p("BEAM", 0) * cells / sequences.length));
                }
                annealing.run(plant.join(sequences), p("R0", 0.03), p("T1", 0.02), (long) (p("REF", 0.3) * cells));
            }
        }
    }

    /** The best order that the search for one plain line finds for these jobs with this work. */
    private int[] reordered(Shop line, int[] jobs, long cells) {
        if (jobs.length < 3 || !Kernel.SUPPORTED.cover(line)) {
            return jobs;
        }
        long[] spent = {0};
        var alone = new Search(line.after(new int[0], jobs), search.kernel(), new Monitor() {
            @Override
            public void spend(long amount) {
                spent[0] += amount;
                search.meter().spend(amount);
            }

            @Override
            public void checkStop() {
                search.checkStop();
            }

            @Override
            public void improved(int[] order) {}
        });
        int[] order = Orders.identity(jobs.length);
        alone.offer(alone.newSequence(order));
        var beamSearch = new IteratedBeamSearch(alone, pool, memory, random);
        while (spent[0] < cells / 2) {
            beamSearch.runNext();
        }
        alone.copyBest(order);
        return IntStream.of(order).map(position -> jobs[position]).toArray();
    }
}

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
import dev.flowshop.shop.station.Stations;
import java.util.Arrays;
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
        Stations stations = search.shop().stations();
        if (p("NOBEAM", 0) == 0
                && stations != null
                && stations.layout().hasBlocking()
                && StationBeam.SUPPORTED.cover(search.shop())) {
            runBeams();
        }
        long full = (long) p("FULL", 1.1e6)
                * Math.max(300, best.length * search.shop().machineCount());
        long first = full;
        while (first > 4 * FIRST_CELLS_PER_JOB * best.length) first /= 4;
        for (long cells = first; true; cells = (long) Math.min(1e15, (cells < full / 2 ? 4 : 1.5) * cells)) {
            search.copyBest(best);
            annealing.run(LineAssignment.repaired(search.shop(), best), p("T0", 0.065), p("T1", 0.02), cells);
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

    private void runBeams() {
        var beam = new StationBeam(search, pool);
        double[][] settings = {{0.2, 0}, {0.2, 0.3}, {0.05, 0.15}, {0.4, 0.3}};
        int round = 0;
        for (long cells = (long) p("BFIRST", 20000) * best.length;
                true;
                cells = (long) Math.min(1e15, p("BGROW", 1.6) * cells)) {
            double[] s = settings[round++ % settings.length];
            int[] order = beam.run(
                    new StationBeam.Setting(p("MU", s[0]), p("PHI", s[1])),
                    memory.claimWidth(beam.widthFor(cells), beam.bytesPerWidth()),
                    cells,
                    random);
            search.offer(search.newSequence(order));
            long v = search.newSequence(order).cost();
            if (p("FROMBEST", 0) > 0) search.copyBest(order);
            if (p("POL", 0.3) > 0) annealing.run(order, p("P0", 0.025), p("P1", 0.01), (long) (p("POL", 0.3) * cells));
            if (p("LOG", 0) > 0)
                System.out.println(beam.widthFor(cells) + " " + Arrays.toString(s) + " " + v + " " + search.bestCost());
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

package dev.flowshop.shop;

import dev.flowshop.shop.time.TimeRules;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Several lines, each a {@link Shop} with all jobs. A sequence of the plant holds the jobs and a <em>separator</em> for
 * each line but the first. The jobs behind a separator, up to the next, are the sequence of its line. So every order is
 * a schedule, and an algorithm that permutes one list also assigns jobs to lines.
 *
 * <p>The plant's cost is that of its lines, except that only the largest makespan counts, plus its {@link
 * CostTerm.OfPlant} terms.
 */
public final class Plant {
    private final List<Shop> lines;
    private final CostModel model;
    private final BitSet[] allowed;
    private final List<int[]> arcs;
    private final int[][] linked;
    private final int[][] arcsToPinnedJobs;
    private final long leastMakespan;

    /**
     * Keeps the arrays.
     *
     * @param model with the lines' levels, and with no terms but the makespan and those of the plant
     * @param allowed by line, the jobs that may use it
     * @param arcs the pairs of a job and one that must follow it
     */
    public Plant(List<Shop> lines, CostModel model, BitSet[] allowed, List<int[]> arcs) {
        this(lines, model, allowed, arcs, new int[lines.size()][lines.get(0).jobCount()], 0);
    }

    private Plant(
            List<Shop> lines,
            CostModel model,
            BitSet[] allowed,
            List<int[]> arcs,
            int[][] arcsToPinnedJobs,
            long leastMakespan) {
        this.lines = lines;
        this.model = model;
        this.allowed = allowed;
        this.arcs = arcs;
        List<IntStream.Builder> others = Stream.generate(IntStream::builder)
                .limit(lines.get(0).jobCount())
                .toList();
        for (int[] arc : arcs) {
            others.get(arc[0]).add(arc[1]);
            others.get(arc[1]).add(arc[0]);
        }
        linked = others.stream().map(jobs -> jobs.build().toArray()).toArray(int[][]::new);
        this.arcsToPinnedJobs = arcsToPinnedJobs;
        this.leastMakespan = leastMakespan;
    }

    /** The shop whose jobs are the plant's jobs and then its separators. Its times are only a rough guide. */
    public Shop toShop() {
        ShopData data = lines.get(0).data();
        int items = jobCount() + lines.size() - 1;
        data.times = Arrays.copyOf(data.times, items * data.layout.machineCount());
        data.jobCosts = data.jobCosts.padded(items);
        data.setups = data.setups.padded(items);
        data.timeRules = TimeRules.NONE;
        data.notBefore = new long[0];
        data.stations = null;
        data.costModel = model;
        data.plant = this;
        return new Shop(data);
    }

    /** The plant that is left once each line has run its pinned jobs. Its job i is {@code remaining[i]}. */
    public Plant after(int[][] pinned, int[] remaining) {
        int[] numbers = new int[jobCount()];
        Arrays.fill(numbers, Shop.NO_JOB);
        for (int i = 0; i < remaining.length; i++) {
            numbers[remaining[i]] = i;
        }
        List<Shop> restOfLines = new ArrayList<>();
        var restAllowed = new BitSet[lines.size()];

        long makespan = 0;
        for (int line = 0; line < lines.size(); line++) {
            restOfLines.add(lines.get(line).after(pinned[line], remaining));
            makespan = Math.max(makespan, DerivedShops.makespan(lines.get(line), pinned[line]));
            restAllowed[line] = new BitSet();
            allowed[line].stream()
                    .map(job -> numbers[job])
                    .filter(job -> job != Shop.NO_JOB)
                    .forEach(restAllowed[line]::set);
        }
        List<int[]> openArcs = arcs.stream()
                .map(arc -> new int[] {numbers[arc[0]], numbers[arc[1]]})
                .filter(arc -> arc[0] != Shop.NO_JOB && arc[1] != Shop.NO_JOB)
                .toList();
        return new Plant(
                restOfLines,
                model,
                restAllowed,
                openArcs,
                countArcsToPinnedJobs(pinned, numbers, remaining.length),
                makespan);
    }

    /** An arc from a pinned job is broken on all lines but that job's. One to a pinned job is broken anyway. */
    private int[][] countArcsToPinnedJobs(int[][] pinned, int[] numbers, int count) {
        int[] lineOfJob = new int[numbers.length];
        for (int line = 0; line < pinned.length; line++) {
            for (int job : pinned[line]) {
                lineOfJob[job] = line;
            }
        }
        int[][] counts = new int[lines.size()][count];
        for (int[] arc : arcs) {
            if (numbers[arc[0]] == Shop.NO_JOB && numbers[arc[1]] != Shop.NO_JOB) {
                for (int line = 0; line < counts.length; line++) {
                    counts[line][numbers[arc[1]]] += line == lineOfJob[arc[0]] ? 0 : 1;
                }
            }
        }
        return counts;
    }

    public int lineCount() {
        return lines.size();
    }

    public Shop line(int line) {
        return lines.get(line);
    }

    /** Without the separators, whose numbers follow those of the jobs. */
    public int jobCount() {
        return linked.length;
    }

    public boolean isSeparator(int item) {
        return item >= linked.length;
    }

    /** The separator before a line other than the first. */
    public int separatorOf(int line) {
        return linked.length + line - 1;
    }

    public int lineOf(int separator) {
        return separator - linked.length + 1;
    }

    public boolean allows(int line, int job) {
        return allowed[line].get(job);
    }

    /** The jobs that have to be on one line with this one. Callers must not change the array. */
    public int[] linked(int job) {
        return linked[job];
    }

    /** A job, and all that a chain of arcs ties to its line. */
    public int[] linkedGroup(int job) {
        var seen = new BitSet();
        Deque<Integer> open = new ArrayDeque<>(List.of(job));
        while (!open.isEmpty()) {
            int next = open.remove();
            if (!seen.get(next)) {
                seen.set(next);
                IntStream.of(linked[next]).forEach(open::add);
            }
        }
        return seen.stream().toArray();
    }

    /** How many of a job's arcs with pinned jobs are broken only because it is on this line. */
    public int arcsToPinnedJobs(int line, int job) {
        return arcsToPinnedJobs[line][job];
    }

    /** The last completion of a pinned job. */
    public long leastMakespan() {
        return leastMakespan;
    }

    /** One sequence for the sequences of all lines. */
    public int[] join(int[][] sequences) {
        return IntStream.range(0, lines.size())
                .flatMap(line -> IntStream.concat(
                        line == 0 ? IntStream.empty() : IntStream.of(separatorOf(line)), IntStream.of(sequences[line])))
                .toArray();
    }

    /** The sequence of each line. */
    public int[][] split(int[] order) {
        int[][] sequences = new int[lines.size()][0];
        int line = 0;
        int from = 0;
        for (int position = 0; position <= order.length; position++) {
            if (position == order.length || isSeparator(order[position])) {
                sequences[line] = Arrays.copyOfRange(order, from, position);
                line = position == order.length ? line : lineOf(order[position]);
                from = position + 1;
            }
        }
        return sequences;
    }
}

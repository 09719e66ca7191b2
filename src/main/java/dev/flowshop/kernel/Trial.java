package dev.flowshop.kernel;

/**
 * A candidate order, built job by job beside a cached sequence that it leaves untouched.
 *
 * <p>The recurrence uses only max and plus. So if the trial's row is a cached row plus one constant, the change has
 * <em>washed out</em>, and the jobs that follow shift by that constant. Until then they shift by at least the smallest
 * difference between the two rows, which gives a lower bound.
 */
final class Trial {
    private final Recurrence recurrence;
    private final int machines;
    private final boolean flowtime;
    private final long[] row;
    private long flow;
    private long leastShift;
    private boolean washedOut;

    Trial(Shop shop) {
        recurrence = new Recurrence(shop);
        machines = shop.machines;
        flowtime = shop.goal() == Goal.FLOWTIME;
        row = new long[machines];
    }

    /** Starts with the jobs of {@code base} before {@code position}, then {@code job}. */
    void start(Sequence base, int position, int job) {
        flow = base.flowBefore[position] + recurrence.advance(base.rows, position * machines, job, row, 0);
    }

    void place(int job) {
        flow += recurrence.advance(row, 0, job, row, 0);
    }

    void placeTwo(int firstJob, int secondJob) {
        flow += recurrence.advanceTwo(row, firstJob, secondJob);
    }

    /** Places the jobs of {@code base} from {@code from} up to {@code to}, and jumps once the change washes out. */
    void follow(Sequence base, int from, int to) {
        for (int position = from; position < to; position += 2) {
            if (recurrence.isShifted(row, 0, base.rows, position * machines)) {
                long shift = row[0] - base.rows[position * machines];
                flow += base.flowBefore[to] - base.flowBefore[position] + shift * (to - position);
                for (int k = 0; k < machines; k++) {
                    row[k] = base.rows[to * machines + k] + shift;
                }
                return;
            }
            if (position + 1 < to) {
                placeTwo(base.jobs[position], base.jobs[position + 1]);
            } else {
                place(base.jobs[position]);
            }
        }
    }

    /** A lower bound on the cost if the jobs of {@code base} from {@code position} on come next. */
    long lowerBound(Sequence base, int position) {
        int size = base.size();
        if (position == size) {
            washedOut = true;
            return cost();
        }
        compare(base, position);
        return flowtime
                ? flow + base.flowBefore[size] - base.flowBefore[position] + leastShift * (size - position)
                : base.rows[(size + 1) * machines - 1] + leastShift;
    }

    /** Whether the last lower bound was the exact cost. */
    boolean isExact() {
        return washedOut;
    }

    /**
     * The cost if the jobs of {@code base} from {@code position} on come next. A result of {@code cutoff} or more is
     * only a lower bound.
     */
    long finish(Sequence base, int position, long cutoff) {
        if (!flowtime) {
            long[] tails = base.tails().rows();
            long makespan = 0;
            for (int k = 0; k < machines; k++) {
                makespan = Math.max(makespan, row[k] + tails[position * machines + k]);
            }
            return makespan;
        }
        for (int next = position; ; next++) {
            long bound = lowerBound(base, next);
            if (washedOut || bound >= cutoff) {
                return bound;
            }
            place(base.jobs[next]);
        }
    }

    long cost() {
        return flowtime ? flow : row[machines - 1];
    }

    private void compare(Sequence base, int position) {
        long[] rows = base.rows;
        int at = position * machines;
        long first = row[0] - rows[at];
        long least = first;
        long unequal = 0;
        for (int k = 1; k < machines; k++) {
            long shift = row[k] - rows[at + k];
            // A minimum without a branch: these comparisons cannot be predicted.
            long excess = shift - least;
            least += excess & (excess >> 63);
            unequal |= shift ^ first;
        }
        leastShift = least;
        washedOut = unequal == 0;
    }
}

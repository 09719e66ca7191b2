package dev.flowshop.search.plant;

import dev.flowshop.shop.Plant;
import java.util.BitSet;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Proposes exchanges of jobs between two lines. None puts a job on a line that it may not use, or parts jobs that must
 * share one.
 *
 * <p>Few exchanges are accepted, since both jobs must fit and the lines must stay level. So they come in batches: a few
 * segments of each line, in all pairs. A line then times itself without each segment only once. The first segment is
 * empty, which makes the exchange a transfer.
 */
final class LineMoves {
    static final int SEGMENTS = 20;

    private static final int SINGLE_JOBS_PER_BLOCK = 7;
    private static final int LEAST_REACH = 6;

    private final Plant plant;
    private final AnnealedLine[] lines;
    private final RandomGenerator random;
    private final Segments first = new Segments();
    private final Segments second = new Segments();

    /** By job, its {@link Plant#linkedGroup}, or null until that is needed. */
    private final @Nullable BitSet[] groups;

    /** One line's part of a batch. */
    private final class Segments {
        final Segment[] all =
                IntStream.range(0, SEGMENTS).mapToObj(Segment::new).toArray(Segment[]::new);
        int line;
        int count;

        /** Draws them at different positions, near a share of the way through the sequence. */
        void draw(int from, int to, double share, int scale) {
            line = from;
            AnnealedLine source = lines[from];
            int centre = (int) (share * (source.size + 1));
            int reach = LEAST_REACH + (source.size >> scale);
            int end = Math.min(source.size, centre + reach);
            all[0].position = centre;
            count = 1;
            for (int position = Math.max(0, centre - reach); position < end; position++) {
                if (random.nextInt(end - position) < SEGMENTS - count) {
                    Segment segment = all[count];
                    segment.position = position;
                    segment.length = Math.min(
                            source.size - position,
                            random.nextInt(SINGLE_JOBS_PER_BLOCK + 1) > 0
                                    ? 1
                                    : random.nextInt(2, Segment.MOST_JOBS + 1));
                    segment.time = 0;
                    for (int i = 0; i < segment.length; i++) {
                        segment.jobs[i] = source.order[position + i];
                        segment.time += plant.line(from).totalTime(segment.jobs[i]);
                    }
                    count += mayLeaveAlone(segment.jobs, segment.length, from, to) ? 1 : 0;
                }
            }
        }
    }

    LineMoves(Plant plant, AnnealedLine[] lines, RandomGenerator random) {
        this.plant = plant;
        this.lines = lines;
        this.random = random;
        groups = new BitSet[plant.jobCount()];
    }

    /** Returns the number of exchanges in the batch. It holds until either line changes. */
    int drawBatch(int from, int to) {
        double share = random.nextDouble();
        int scale = random.nextBoolean() ? 0 : 2;
        first.draw(from, to, share, scale);
        second.draw(to, from, share, scale);
        return first.count * second.count - 1;
    }

    /**
     * Returns false if the exchange would raise the energy by more than the threshold. In any other, one line takes at
     * most half of that rise. It is mostly the line that gets less work, so most exchanges need no look at the other.
     */
    boolean proposeExchange(int number, Energy energy, double threshold) {
        Segment one = first.all[(number + 1) / second.count];
        Segment other = second.all[(number + 1) % second.count];
        return one.time >= other.time
                ? propose(lines[first.line], one, lines[second.line], other, energy, threshold)
                : propose(lines[second.line], other, lines[first.line], one, energy, threshold);
    }

    private static boolean propose(
            AnnealedLine relieved,
            Segment longer,
            AnnealedLine loaded,
            Segment shorter,
            Energy energy,
            double threshold) {
        if (!relieved.proposeExchange(longer, shorter, energy.mostOwnRise(relieved, threshold / 2))) {
            return false;
        }
        double left = threshold - energy.rise(relieved);
        return left >= 0 && loaded.proposeExchange(shorter, longer, energy.mostOwnRise(loaded, left));
    }

    private boolean mayLeaveAlone(int[] jobs, int count, int from, int to) {
        for (int i = 0; i < count; i++) {
            if (plant.linked(jobs[i]).length > 0 || !mayMove(jobs[i], from, to)) {
                return false;
            }
        }
        return true;
    }

    private boolean mayMove(int job, int from, int to) {
        return plant.allows(to, job) && plant.arcsToPinnedJobs(to, job) <= plant.arcsToPinnedJobs(from, job);
    }

    /**
     * Proposes to move a job with all that must share its line, or returns false. They keep their order, and their
     * share of the way through the sequence.
     */
    boolean proposeGroup(int from, int member, int to) {
        BitSet group = groupOf(member);
        AnnealedLine source = lines[from];
        AnnealedLine target = lines[to];
        source.candidateSize = 0;
        target.candidateSize = 0;
        int taken = 0;
        for (int position = 0; position < source.size; position++) {
            int job = source.order[position];
            if (!group.get(job)) {
                source.candidate[source.candidateSize++] = job;
            } else if (mayMove(job, from, to)) {
                target.candidate[target.candidateSize++] = job;
            } else {
                return false;
            }
            while (taken < (position + 1L) * target.size / source.size) {
                target.candidate[target.candidateSize++] = target.order[taken++];
            }
        }
        source.proposeCandidate();
        target.proposeCandidate();
        return true;
    }

    private BitSet groupOf(int job) {
        BitSet group = groups[job];
        if (group == null) {
            group = new BitSet();
            for (int member : plant.linkedGroup(job)) {
                group.set(member);
                groups[member] = group;
            }
        }
        return group;
    }
}

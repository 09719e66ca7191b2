package dev.flowshop.search.plant;

import dev.flowshop.shop.Plant;
import java.util.BitSet;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Proposes moves of jobs between two lines. None puts a job on a line that it may not use, or parts jobs that must
 * share one.
 */
final class LineMoves {
    static final int KINDS = 3;

    private static final int TRANSFER = 0;
    private static final int SWAP_NEARBY = 1;
    private static final int LONGEST_BLOCK = 4;
    private static final int NEAR = 3;

    private final Plant plant;
    private final AnnealedLine[] lines;
    private final RandomGenerator random;
    private final int[] leaving = new int[LONGEST_BLOCK];
    private final int[] returning = new int[LONGEST_BLOCK];

    /** By job, its {@link Plant#linkedGroup}, or null until that is needed. */
    private final @Nullable BitSet[] groups;

    LineMoves(Plant plant, AnnealedLine[] lines, RandomGenerator random) {
        this.plant = plant;
        this.lines = lines;
        this.random = random;
        groups = new BitSet[plant.jobCount()];
    }

    /** Proposes a change of both lines that begins with the job at a position of the first, or returns false. */
    boolean propose(int kind, int from, int position, int to) {
        AnnealedLine source = lines[from];
        AnnealedLine target = lines[to];
        if (plant.linked(source.order[position]).length > 0) {
            return proposeGroup(from, source.order[position], to);
        }
        int length = Math.min(source.size - position, drawLength());
        int returned = kind == TRANSFER ? 0 : Math.min(target.size, random.nextBoolean() ? length : drawLength());
        int alike = position * target.size / source.size + random.nextInt(-NEAR, NEAR + 1);
        int partner = kind == TRANSFER || kind == SWAP_NEARBY
                ? Math.max(0, Math.min(target.size - returned, alike))
                : random.nextInt(target.size - returned + 1);
        if (!take(from, position, length, to, leaving) || !take(to, partner, returned, from, returning)) {
            return false;
        }
        source.proposeExchange(position, length, returning, returned);
        target.proposeExchange(partner, returned, leaving, length);
        return true;
    }

    private int drawLength() {
        return random.nextInt(6) > 0 ? 1 : 2 + random.nextInt(LONGEST_BLOCK - 1);
    }

    /** Copies some jobs of a line, and tells whether each may go to another on its own. */
    private boolean take(int from, int position, int length, int to, int[] jobs) {
        System.arraycopy(lines[from].order, position, jobs, 0, length);
        for (int i = 0; i < length; i++) {
            if (plant.linked(jobs[i]).length > 0 || !mayMove(jobs[i], from, to)) {
                return false;
            }
        }
        return true;
    }

    private boolean mayMove(int job, int from, int to) {
        return plant.allows(to, job) && plant.arcsToPinnedJobs(to, job) <= plant.arcsToPinnedJobs(from, job);
    }

    /** The jobs of the group keep their order, and their share of the way through the sequence. */
    private boolean proposeGroup(int from, int member, int to) {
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

package dev.flowshop.search.plant;

import dev.flowshop.search.Orders;
import java.util.random.RandomGenerator;

/** A line whose moves go to random positions, since a scan of all would take too long. */
abstract class RandomMoveLine extends AnnealedLine {
    private static final int LEAST_REACH = 5;
    private static final int LONGEST_BLOCK = 8;

    /** Each is drawn as often as it stands here. */
    private enum Kind {
        SHIFT,
        SWAP,
        BLOCK_SHIFT
    }

    private final Kind[] kinds = {Kind.SHIFT, Kind.SWAP, Kind.SHIFT, Kind.SWAP, Kind.BLOCK_SHIFT};

    RandomMoveLine(int jobCount) {
        super(jobCount);
    }

    /**
     * Proposes the candidate, which differs from the order in two places. At each, some jobs are removed and some
     * added.
     */
    abstract void proposeChanges(
            int first, int firstRemoved, int firstAdded, int second, int secondRemoved, int secondAdded);

    @Override
    final boolean proposeReordering(int position, long mostRise, RandomGenerator random) {
        Kind kind = kinds[random.nextInt(kinds.length)];
        int length = kind == Kind.BLOCK_SHIFT ? Math.min(size - 1, 2 + random.nextInt(LONGEST_BLOCK - 1)) : 1;
        int from = Math.min(position, size - length);
        int reach = LEAST_REACH + (size >> random.nextInt(3));
        int least = Math.max(0, from - reach);
        int to = least + Orders.otherThan(from - least, Math.min(size - length, from + reach) + 1 - least, random);
        if (kind == Kind.SWAP) {
            writeSwap(from, to);
            proposeChanges(Math.min(from, to), 1, 1, Math.max(from, to), 1, 1);
        } else if (to < from) {
            writeShift(from, length, to);
            proposeChanges(to, 0, length, from, length, 0);
        } else {
            writeShift(from, length, to);
            proposeChanges(from, length, 0, to + length, 0, length);
        }
        return true;
    }

    @Override
    final boolean proposeExchange(Segment leaving, Segment coming, long mostRise) {
        writeExchange(leaving.position, leaving.length, coming.jobs, coming.length);
        proposeChanges(leaving.position, leaving.length, coming.length, leaving.position + leaving.length, 0, 0);
        return true;
    }
}

package dev.flowshop.solver;

import dev.flowshop.search.Search;
import dev.flowshop.search.operator.BlockInsertion;
import dev.flowshop.search.operator.Operator;

/** A move selector: moves a block of random size to the best of some random positions. */
public final class BlockInsertionMoves extends OperatorMoves {
    private int maxBlockSize = BlockInsertion.PAPER_MAX_SIZE;
    private double tryShare = BlockInsertion.PAPER_TRY_SHARE;

    /** The most jobs in a block. Default 16. */
    public BlockInsertionMoves setMaxBlockSize(int value) {
        maxBlockSize = settings.atLeast(1, "maxBlockSize", value);
        return this;
    }

    /** The share of all positions that a block is tried at. Default 0.3. */
    public BlockInsertionMoves setTryShare(double value) {
        tryShare = settings.share("tryShare", value);
        return this;
    }

    @Override
    Operator operator(Search search) {
        var insertion = new BlockInsertion(search, maxBlockSize, tryShare);
        return (sequence, random) -> insertion.apply(sequence, 1 + random.nextInt(insertion.maxSize()), random);
    }
}

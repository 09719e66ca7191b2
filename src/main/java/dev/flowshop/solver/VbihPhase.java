package dev.flowshop.solver;

import dev.flowshop.search.metaheuristic.Metaheuristic;
import dev.flowshop.search.metaheuristic.Vbih;
import dev.flowshop.search.operator.BlockInsertion;

/** VBIH of Tasgetiren et al. (2016) as a {@code <localSearch>}. The paper starts it from {@link TpfNehPhase}. */
public final class VbihPhase extends MetaheuristicPhase {
    private int minBlockSize = Vbih.PAPER.minBlockSize();
    private int maxBlockSize = BlockInsertion.PAPER_MAX_SIZE;
    private double tryShare = BlockInsertion.PAPER_TRY_SHARE;
    private double temperatureFactor = Vbih.PAPER.temperatureFactor();

    /** The fewest jobs in a block. Default 1. */
    public VbihPhase setMinBlockSize(int value) {
        minBlockSize = settings.atLeast(1, "minBlockSize", value);
        return this;
    }

    /** The most jobs in a block. Default 16. */
    public VbihPhase setMaxBlockSize(int value) {
        maxBlockSize = settings.atLeast(1, "maxBlockSize", value);
        return this;
    }

    /** The share of all positions that a block is tried at. Default 0.3. */
    public VbihPhase setTryShare(double value) {
        tryShare = settings.share("tryShare", value);
        return this;
    }

    /** How readily a worse sequence is accepted; 0 for never. Default 0.2. */
    public VbihPhase setTemperatureFactor(double value) {
        temperatureFactor = settings.notNegative("temperatureFactor", value);
        return this;
    }

    @Override
    Metaheuristic metaheuristic() {
        if (minBlockSize > maxBlockSize) {
            throw new IllegalArgumentException("The minBlockSize (%d) must not exceed the maxBlockSize (%d)."
                    .formatted(minBlockSize, maxBlockSize));
        }
        return new Vbih(minBlockSize, maxBlockSize, tryShare, temperatureFactor);
    }
}

package dev.flowshop.solver;

import dev.flowshop.search.Search;
import dev.flowshop.search.operator.Operator;
import dev.flowshop.search.operator.ThreeNeighborhoods;

/** A move selector: for two random positions, the best of a swap and the two moves between them. */
public final class TnoMoves extends OperatorMoves {
    private int rounds = ThreeNeighborhoods.PAPER_ROUNDS;

    /** How many such changes make one move. Default 2. */
    public TnoMoves setRounds(int value) {
        rounds = settings.atLeast(1, "rounds", value);
        return this;
    }

    @Override
    Operator operator(Search search) {
        return new ThreeNeighborhoods(search, rounds);
    }
}

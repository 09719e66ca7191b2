package dev.flowshop.solver;

import dev.flowshop.search.metaheuristic.Bco;
import dev.flowshop.search.metaheuristic.Metaheuristic;

/**
 * The bee colony of Khorramizadeh and Riahi (2015) as a {@code <localSearch>}. The paper starts it from {@link
 * NehPhase}.
 */
public final class BcoPhase extends MetaheuristicPhase {
    private int sourceCount = Bco.Parameters.DEFAULT.sourceCount();
    private double descentProbability = Bco.Parameters.DEFAULT.descentProbability();
    private int maxFailures = Bco.Parameters.DEFAULT.maxFailures();
    private int onlookers = Bco.Parameters.DEFAULT.onlookers();
    private int maxIdleRounds = Bco.Parameters.DEFAULT.maxIdleRounds();
    private int scouts = Bco.Parameters.DEFAULT.scouts();

    /** How many food sources the colony keeps. Default 10. */
    public BcoPhase setSourceCount(int value) {
        sourceCount = settings.atLeast(2, "sourceCount", value);
        return this;
    }

    /** How likely an employed bee is to run a local search. Default 0.05. */
    public BcoPhase setDescentProbability(double value) {
        descentProbability = settings.share("descentProbability", value);
        return this;
    }

    /** How many random jobs may fail in a row before a local search ends. Default 10. */
    public BcoPhase setMaxFailures(int value) {
        maxFailures = settings.atLeast(1, "maxFailures", value);
        return this;
    }

    /** Onlookers in each round. Default 30. */
    public BcoPhase setOnlookers(int value) {
        onlookers = settings.atLeast(0, "onlookers", value);
        return this;
    }

    /** How often in a row an onlooker's searches may fail to improve its source. Default 20. */
    public BcoPhase setMaxIdleRounds(int value) {
        maxIdleRounds = settings.atLeast(1, "maxIdleRounds", value);
        return this;
    }

    /** Scouts in each round. Default 2. */
    public BcoPhase setScouts(int value) {
        scouts = settings.atLeast(0, "scouts", value);
        return this;
    }

    @Override
    Metaheuristic metaheuristic() {
        return new Bco.Parameters(sourceCount, descentProbability, maxFailures, onlookers, maxIdleRounds, scouts);
    }
}

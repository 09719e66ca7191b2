package dev.flowshop.search.metaheuristic;

import dev.flowshop.kernel.Sequence;
import dev.flowshop.search.Orders;
import dev.flowshop.search.Search;
import dev.flowshop.search.construction.Hpf2;
import dev.flowshop.search.local.ShuffledDescent;
import dev.flowshop.search.operator.DestructionConstruction;
import dev.flowshop.search.operator.OnePointCrossover;
import dev.flowshop.search.operator.Operator;
import dev.flowshop.search.operator.PathRelinking;
import dev.flowshop.search.operator.ThreeNeighborhoods;
import java.util.random.RandomGenerator;

/** The discrete artificial bee colony of Ribas et al. (2015). The start is its first source. */
public final class DabcRct {
    private final Parameters parameters;
    private final Search search;
    private final RandomGenerator random;
    private final Sequence[] sources;
    private final Sequence candidate;
    private final int[] order;
    private final Operator perturbation;
    private final ShuffledDescent descent;
    private final PathRelinking relinking;
    private final OnePointCrossover crossover;

    /** The paper's parameters; {@code factors} are those of its Table 3. */
    public record Parameters(
            int sourceCount, double frontDelayWeight, int tnoRounds, int destroyedJobs, Factors factors)
            implements Metaheuristic {
        public static final int PAPER_SOURCE_COUNT = 6;

        @Override
        public void run(Search search, Sequence start, RandomGenerator random) {
            new DabcRct(this, search, random).run(start);
        }
    }

    /** The design factors P1 to P5. DABC_RCT itself has all of them off. */
    public record Factors(
            boolean randomSources,
            boolean searchNewSources,
            boolean destructionConstruction,
            boolean crossover,
            boolean alwaysReplaceWorst) {}

    private DabcRct(Parameters parameters, Search search, RandomGenerator random) {
        this.parameters = parameters;
        this.search = search;
        this.random = random;
        sources = new Sequence[parameters.sourceCount()];
        candidate = search.newSequence();
        order = new int[search.shop().jobCount()];
        perturbation = parameters.factors().destructionConstruction()
                ? new DestructionConstruction(search, parameters.destroyedJobs())
                : new ThreeNeighborhoods(search, parameters.tnoRounds());
        descent = new ShuffledDescent(search);
        relinking = new PathRelinking(search);
        crossover = new OnePointCrossover(search);
    }

    private void run(Sequence start) {
        sources[0] = start;
        settle(start);
        for (int i = 1; i < sources.length; i++) {
            sources[i] = search.newSequence();
            discover(sources[i]);
        }
        while (true) {
            int best = bestSource();
            employ(sources[best]);
            employ(sources[otherThan(best)]);
            best = bestSource();
            lookOn(sources[otherThan(best)], sources[best]);
            scout();
        }
    }

    private void employ(Sequence source) {
        candidate.set(source);
        perturbation.apply(candidate, random);
        descent.improve(candidate, random);
        search.offer(candidate);
        if (candidate.cost() < source.cost()) {
            source.set(candidate);
        }
    }

    private void lookOn(Sequence source, Sequence best) {
        best.copyJobs(0, order.length, order);
        if (parameters.factors().crossover()) {
            crossover.apply(source, order, random);
        } else {
            relinking.apply(source, order, source.cost());
        }
        search.offer(source);
    }

    private void scout() {
        discover(candidate);
        Sequence worst = sources[0];
        for (Sequence source : sources) {
            worst = source.cost() >= worst.cost() ? source : worst;
        }
        if (parameters.factors().alwaysReplaceWorst() || candidate.cost() < worst.cost()) {
            worst.set(candidate);
        }
    }

    private void discover(Sequence source) {
        if (parameters.factors().randomSources()) {
            search.copyBest(order);
            Orders.shuffle(order, random);
            source.set(order, order.length);
        } else {
            new Hpf2(parameters.frontDelayWeight(), randomLostTimeWeight()).build(search, source);
        }
        settle(source);
    }

    private void settle(Sequence source) {
        if (parameters.factors().searchNewSources()) {
            descent.improve(source, random);
        }
        search.offer(source);
    }

    /** The ranges of the paper's Table 2. */
    private double randomLostTimeWeight() {
        if (order.length < 75) {
            return random.nextDouble();
        }
        return order.length < 150 ? random.nextDouble(0.5, 1) : random.nextDouble(0.6, 0.9);
    }

    private int bestSource() {
        int best = 0;
        for (int i = 1; i < sources.length; i++) {
            best = sources[i].cost() < sources[best].cost() ? i : best;
        }
        return best;
    }

    private int otherThan(int source) {
        return (source + 1 + random.nextInt(sources.length - 1)) % sources.length;
    }
}

package dev.flowshop.general;

import dev.flowshop.evaluation.Evaluator;
import dev.flowshop.shop.CompletionTerm;
import dev.flowshop.shop.CostModel;
import dev.flowshop.shop.CostTerm;
import dev.flowshop.shop.Feature;
import dev.flowshop.shop.OrderTerm;
import dev.flowshop.shop.Shop;
import java.util.List;
import java.util.Objects;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * A {@link CostModel} as two sums, a hard and a soft cost, and the one number that moves are compared by.
 *
 * <p>The exact cost ranks by the hard cost first. An annealer instead adds the hard cost to the soft one as a penalty,
 * with a weight that it keeps changing. One thread owns a cost.
 */
public final class Cost {
    /** Above every soft cost. */
    private static final long INFEASIBLE = 1L << 60;

    final JobPieces pieces;
    final OrderTerm[] orderTerms;
    final Weights orderWeights;
    public final long hardPerMakespan;
    public final long softPerMakespan;

    /** The work of the order terms for one candidate insertion, and for one job of a reordered range. */
    final long cellsPerInsertion;

    final long cellsPerOrderedJob;

    /** The hard cost of a job on a line that it may not use, and of an arc between two lines. */
    final long perWrongLine;

    final long perArcBetweenLines;

    /** Whether a delay can lower the cost. */
    final boolean mayFall;

    final long hardFactor;
    private final int softShift;
    /** Whether it only steers a search, so that an early exit may rest on an estimate. */
    boolean steers;

    private double penaltyWeight = Double.NaN;

    /** What a unit of each term adds to the two costs. */
    static final class Weights {
        final long[] hard;
        final long[] soft;

        Weights(List<CostModel.Part> parts, int hardLevels, ToLongFunction<CostModel.Part> weight) {
            hard = parts.stream()
                    .mapToLong(part -> part.level() < hardLevels ? weight.applyAsLong(part) : 0)
                    .toArray();
            soft = parts.stream()
                    .mapToLong(part -> part.level() < hardLevels ? 0 : weight.applyAsLong(part))
                    .toArray();
        }
    }

    private Cost(Shop shop, int hardLevels, ToLongFunction<CostModel.Part> weight) {
        CostModel model = modelOf(shop);
        List<CostModel.Part> byCompletion = partsOf(model, CompletionTerm.class);
        List<CostModel.Part> byOrder = partsOf(model, OrderTerm.class);
        CompletionTerm[] completionTerms =
                byCompletion.stream().map(CostModel.Part::term).toArray(CompletionTerm[]::new);
        pieces = new JobPieces(shop.jobCount(), completionTerms, new Weights(byCompletion, hardLevels, weight));
        orderTerms = byOrder.stream().map(CostModel.Part::term).toArray(OrderTerm[]::new);
        orderWeights = new Weights(byOrder, hardLevels, weight);
        var makespan = new Weights(partsOf(model, CostTerm.Makespan.class), hardLevels, weight);
        hardPerMakespan = LongStream.of(makespan.hard).sum();
        softPerMakespan = LongStream.of(makespan.soft).sum();

        perWrongLine = weightOf(model, new CostTerm.OfPlant(Feature.LINE_ELIGIBILITY), weight);
        perArcBetweenLines = weightOf(model, new CostTerm.OfPlant(Feature.PRECEDENCE), weight);
        cellsPerInsertion = 2
                + Stream.of(orderTerms)
                        .mapToLong(term -> 1L + term.reach() * (term.reach() + 2L))
                        .sum();
        cellsPerOrderedJob =
                Stream.of(orderTerms).mapToLong(term -> 1 + 2L * term.reach()).sum();
        mayFall = Stream.of(completionTerms).anyMatch(CompletionTerm::mayFall);
        hardFactor = Math.max(1, 2 * INFEASIBLE / ceiling(model, 0, model.hardLevels()));
        long softCeiling = ceiling(model, model.hardLevels(), model.levels().size());
        softShift = Long.SIZE - Long.numberOfLeadingZeros(softCeiling / hardFactor);
    }

    /** The cost as the model defines it. */
    public static Cost exact(Shop shop) {
        CostModel model = modelOf(shop);
        return new Cost(
                shop,
                model.hardLevels(),
                part -> part.weight() * model.levels().get(part.level()).factor());
    }

    /** The model's terms with other weights, of which those in the first {@code hardLevels} are a penalty. */
    public static Cost withPenalty(Shop shop, int hardLevels, ToLongFunction<CostModel.Part> weight) {
        var cost = new Cost(shop, hardLevels, weight);
        cost.penaltyWeight = 0;
        cost.steers = true;
        return cost;
    }

    public static CostModel modelOf(Shop shop) {
        return Objects.requireNonNull(shop.costModel(), "The general engine needs a cost model.");
    }

    private static List<CostModel.Part> partsOf(CostModel model, Class<? extends CostTerm> kind) {
        return model.parts().stream()
                .filter(part -> kind.isInstance(part.term()))
                .toList();
    }

    private static long weightOf(CostModel model, CostTerm term, ToLongFunction<CostModel.Part> weight) {
        return model.parts().stream()
                .filter(part -> part.term().equals(term))
                .mapToLong(weight)
                .sum();
    }

    private static long ceiling(CostModel model, int fromLevel, int toLevel) {
        return 1
                + model.levels().subList(fromLevel, toLevel).stream()
                        .mapToLong(level -> level.factor() * level.ceiling())
                        .sum();
    }

    /** Sets what a unit of hard cost adds to the soft cost. Sequences stay valid, since they keep the two apart. */
    public void setPenaltyWeight(double weight) {
        penaltyWeight = weight;
    }

    /**
     * The one number for two costs. It never falls as either rises, so lower bounds on both give one on it. The exact
     * cost of a sequence with a hard cost drops as many low bits of the soft cost as it needs to fit a long.
     */
    public long of(long hard, long soft) {
        if (hard == 0) {
            return soft;
        }
        return Double.isNaN(penaltyWeight)
                ? INFEASIBLE + hard * hardFactor + (soft >> softShift)
                : soft + (long) Math.max(-(double) INFEASIBLE, Math.min((double) INFEASIBLE, penaltyWeight * hard));
    }

    /** As {@link Evaluator#asTime}. */
    double asTime(Shop shop, long rise) {
        CostModel model = modelOf(shop);
        long factor = model.baseLevel() < model.hardLevels()
                ? hardFactor
                : model.levels().get(model.baseLevel()).factor();
        return rise / shop.jobCosts().meanWeight() / model.baseWeight() / (rise > factor / 2 ? factor : 1);
    }
}

package dev.flowshop.search.general;

import dev.flowshop.cost.Precedence;
import dev.flowshop.evaluation.Evaluator;
import dev.flowshop.evaluation.Sequence;
import dev.flowshop.search.Search;
import dev.flowshop.search.construction.LineAssignment;
import dev.flowshop.shop.CostModel;
import dev.flowshop.shop.Plant;
import java.util.List;
import java.util.stream.IntStream;

/** Removes broken hard rules from a search's best sequence, as far as simple moves can. */
public final class RuleRepair {
    private RuleRepair() {}

    /** Pulls predecessors forward, then moves each job to its best position for as long as that mends a rule. */
    public static void run(Search search) {
        Plant plant = search.shop().plant();
        CostModel model = (plant == null ? search.shop() : plant.line(0)).costModel();
        if (model == null || !model.hasRules() || search.bestHardCost() == 0) {
            return;
        }
        List<Precedence> precedences = model.parts().stream()
                .filter(part -> part.level() < model.hardLevels())
                .map(CostModel.Part::term)
                .filter(Precedence.class::isInstance)
                .map(Precedence.class::cast)
                .toList();
        int[] order = new int[search.shop().jobCount()];
        search.copyBest(order);
        int[] sorted = Precedence.sorted(
                IntStream.of(order)
                        .filter(job -> plant == null || !plant.isSeparator(job))
                        .toArray(),
                precedences);
        Sequence sequence = search.newSequence(LineAssignment.byEarliestCompletion(search.shop(), sorted));
        search.offer(sequence);
        search.copyBest(sequence);
        long before = Long.MAX_VALUE;
        while (sequence.hardCost() > 0 && sequence.hardCost() < before) {
            before = sequence.hardCost();
            for (int i = 0; i < order.length && sequence.hardCost() > 0; i++) {
                int from = sequence.positionOf(order[order.length - 1 - i]);
                int to = search.evaluator().bestReinsertion(sequence, from, 1, sequence.cost());
                if (to != Evaluator.NONE) {
                    sequence.move(from, to);
                    search.offer(sequence);
                }
            }
        }
    }
}

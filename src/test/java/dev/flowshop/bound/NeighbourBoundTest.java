package dev.flowshop.bound;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flowshop.kernel.SlowShop;
import dev.flowshop.shop.Criterion;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NeighbourBoundTest {
    /** The shops mix blocking rules, buffers, setups, releases, and weights and times that include 0. */
    @Test
    void noOrderBeatsTheBoundBehindAnyPins() {
        var random = new Random(1);
        int applied = 0;
        int reached = 0;
        for (int trial = 0; trial < 3000; trial++) {
            SlowShop slow = SlowShop.random(random, 2, 6, trial % 3 * 0.3);
            int[] pinned = Arrays.copyOf(SlowShop.array(slow.shuffledJobs(random)), random.nextInt(3));
            var start = new PinnedStart(slow.fast(), pinned);
            if (slow.criterion() == Criterion.TARDINESS || !NeighbourBound.appliesTo(start)) {
                continue;
            }
            var neighbours = new NeighbourBound(start);
            long bound = slow.criterion() == Criterion.MAKESPAN
                    ? neighbours.makespan()
                    : neighbours.flowtime() + slow.value(pinned).rest();
            long optimum = slow.optimum(pinned).rest();

            assertThat(bound).as("trial %d", trial).isLessThanOrEqualTo(optimum);
            applied++;
            reached += bound == optimum ? 1 : 0;
        }
        assertThat(applied).isGreaterThan(1000);
        assertThat(reached).isGreaterThan(applied / 20);
    }

    /** Feasible prices whose sum is the cost of an assignment prove that both are optimal. */
    @Test
    void thePricesAreFeasibleAndAddUpToTheAssignment() {
        var random = new Random(2);
        for (int trial = 0; trial < 300; trial++) {
            int nodes = random.nextInt(2, 25);
            int range = trial % 2 == 0 ? 3 : 1000;
            long[][] costs = new long[nodes][];
            Arrays.setAll(costs, from -> random.longs(nodes, 0, range).toArray());

            var prices = new AssignmentPrices(costs);

            assertThat(prices.successor).doesNotHaveDuplicates();
            for (int from = 0; from < nodes; from++) {
                int successor = prices.successor[from];
                long least = Long.MAX_VALUE;
                for (int to = 0; to < nodes; to++) {
                    least = to == from ? least : Math.min(least, costs[from][to] - prices.entering[to]);
                }
                assertThat(successor).isNotEqualTo(from);
                assertThat(prices.leaving[from])
                        .isEqualTo(least)
                        .isEqualTo(costs[from][successor] - prices.entering[successor]);
            }
        }
    }
}

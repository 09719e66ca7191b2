package dev.flowshop.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class JunctionsTest {
    @Test
    void aJunctionIsTheChangeInMakespanFromJoiningTwoCuts() {
        var random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            SlowShop drawn = SlowShop.random(random, 1, 12);
            var slow = new SlowShop(drawn.times(), drawn.gaps(), Goal.MAKESPAN);
            List<Integer> order = slow.shuffledJobs(random);
            int cuts = order.size() + 1;
            var sequence = new Sequence(slow.fast(), WorkMeter.NONE);
            sequence.set(SlowShop.array(order), order.size());
            int cut = random.nextInt(cuts);
            long[] leaving = new long[cuts];
            long[] entering = new long[cuts];

            Junctions.leaving(sequence, cut, 0, cuts, leaving);
            Junctions.entering(sequence, cut, 0, cuts, entering);

            for (int other = 0; other < cuts; other++) {
                assertThat(leaving[other]).isEqualTo(change(slow, order, cut, other));
                assertThat(entering[other]).isEqualTo(change(slow, order, other, cut));
            }
        }
    }

    private static long change(SlowShop slow, List<Integer> order, int before, int from) {
        List<Integer> joined = new ArrayList<>(order.subList(0, before));
        joined.addAll(order.subList(from, order.size()));
        return slow.cost(joined) - slow.cost(order);
    }
}

package dev.flowshop.search.operator;

import static dev.flowshop.kernel.SlowShop.array;
import static org.assertj.core.api.Assertions.assertThat;

import dev.flowshop.evaluation.Evaluator;
import dev.flowshop.evaluation.Sequence;
import dev.flowshop.kernel.Kernel;
import dev.flowshop.kernel.SlowShop;
import dev.flowshop.search.Monitor;
import dev.flowshop.search.Orders;
import dev.flowshop.search.Search;
import dev.flowshop.search.operator.ThreeNeighborhoods.Neighbor;
import dev.flowshop.shop.Criterion;
import dev.flowshop.shop.ShopBuilder;
import dev.flowshop.shop.time.FreeingEvent;
import java.util.Arrays;
import java.util.Random;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The papers number jobs from 1, and write an order here as its digits. */
class OperatorsTest {
    @ParameterizedTest
    @CsvSource({"SWAP, 23154", "LATE_JOB_FORWARD, 25314", "EARLY_JOB_BACK, 31254"})
    void theThreeNeighborsAreThoseOfThePaper(Neighbor neighbor, String expected) {
        int[] order = jobs("53124");
        neighbor.apply(order, 0, 3);
        assertThat(order).isEqualTo(jobs(expected));
    }

    @Test
    void tnoTakesTheCheapestOfItsThreeNeighbors() {
        var random = new Random(1);
        for (int round = 0; round < 200; round++) {
            var slow = SlowShop.random(random, 2, 20);
            var search = new Search(slow.fast(), Kernel.SCALAR, Monitor.NONE);
            int[] start = array(slow.shuffledJobs(random));
            int late = random.nextInt(1, start.length);
            int early = random.nextInt(late);
            Sequence sequence = search.newSequence(start);

            new ThreeNeighborhoods(search, 1).applyBest(sequence, early, late);

            var costs = Stream.of(Neighbor.values()).mapToLong(neighbor -> {
                int[] order = start.clone();
                neighbor.apply(order, early, late);
                return slow.cost(search.shop(), order);
            });
            assertThat(sequence.cost()).isEqualTo(costs.min().orElseThrow());
        }
    }

    @Test
    void pathRelinkingStopsOneSwapShortOfTheGuideAsInThePaper() {
        Search search = oneMachine(5);
        Sequence sequence = search.newSequence(jobs("54123"));
        new PathRelinking(search, PathRelinking.Next.LOWEST_NUMBER).apply(sequence, jobs("23154"), Evaluator.NO_CUTOFF);
        assertThat(sequence.toArray()).isEqualTo(jobs("24153"));
    }

    @Test
    void pathRelinkingKeepsTheOriginIfNothingOnThePathBeatsTheCutoff() {
        Search search = oneMachine(5);
        Sequence sequence = search.newSequence(jobs("12345"));
        new PathRelinking(search, PathRelinking.Next.LOWEST_NUMBER).apply(sequence, jobs("54123"), sequence.cost());
        assertThat(sequence.toArray()).isEqualTo(jobs("12345"));
    }

    @ParameterizedTest
    @CsvSource({"0, 82674153", "1, 78264153", "3, 74158263"})
    void blockInsertionGivesTheOrdersOfThePaper(int draw, String expected) {
        Search search = oneMachine(8);
        Sequence sequence = search.newSequence(jobs("74182653"));
        new BlockInsertion(search, 3, 0).apply(sequence, 3, draws(3, draw));
        assertThat(sequence.toArray()).isEqualTo(jobs(expected));
    }

    @Test
    void blockInsertionKeepsTheCheapestOfItsTries() {
        Search search = oneMachine(6);
        Sequence sequence = search.newSequence(jobs("612345"));
        new BlockInsertion(search, 1, 0.6).apply(sequence, 1, draws(0, 1, 4, 2));
        assertThat(sequence.toArray()).isEqualTo(jobs("123456"));
    }

    @Test
    void destructionConstructionOfEveryJobSortsOneMachineByTime() {
        Search search = oneMachine(7);
        Sequence sequence = search.newSequence(jobs("7162534"));
        new DestructionConstruction(search, 99).apply(sequence, new Random(1));
        assertThat(sequence.toArray()).isEqualTo(Orders.identity(7));
    }

    @Test
    void crossoverKeepsOneSideOfTheCutAndTakesTheBetterChild() {
        Search search = oneMachine(6);
        Sequence sequence = search.newSequence(jobs("216543"));
        new OnePointCrossover(search).apply(sequence, jobs("123456"), draws(1));
        assertThat(sequence.toArray()).isEqualTo(jobs("213456"));
    }

    @Test
    void relinkingByPositionVisitsTheOrdersOfTheBeeColonyPaper() {
        Search search = oneMachine(5);
        var relinking = new PathRelinking(search, PathRelinking.Next.FIRST_POSITION);
        Sequence visited = relinking.begin(search.newSequence(jobs("21453")), jobs("34215"));
        for (String expected : new String[] {"41253", "14253", "54213"}) {
            assertThat(relinking.step()).isTrue();
            assertThat(visited.toArray()).isEqualTo(jobs(expected));
        }
        assertThat(relinking.step()).isFalse();
    }

    /** Figures 1 and 2 of that paper, which numbers jobs from 0. */
    @ParameterizedTest
    @CsvSource({"0, 14625073", "1, 14326705", "2, 46125703", "3, 46321075"})
    void theOrthogonalArrayGivesTheChildrenOfThePaper(int row, String expected) {
        int[] first = {1, 4, 6, 2, 5, 0, 7, 3};
        int[] second = {4, 6, 3, 2, 1, 7, 0, 5};
        assertThat(new OrthogonalCombination(oneMachine(8)).child(first, second, 2, 5, OrthogonalCombination.ROWS[row]))
                .isEqualTo(expected.chars().map(digit -> digit - '0').toArray());
    }

    @Test
    void theBestLevelsAreThoseOfThePaper() {
        assertThat(OrthogonalCombination.bestLevels(new long[] {14, 18, 20, 10}))
                .isEqualTo(0b110);
    }

    @Test
    void aCombinationCanBeatBothParents() {
        Search search = oneMachine(6);
        Sequence result = search.newSequence();
        new OrthogonalCombination(search).combine(jobs("123465"), jobs("213456"), result, draws(1, 1));
        assertThat(result.toArray()).isEqualTo(jobs("123456"));
    }

    @ParameterizedTest
    @CsvSource({"true, 14352", "false, 35214"})
    void ptlPutsTheBlockBeforeOrAfterTheMatesOtherJobs(boolean blockFirst, String expected) {
        Search search = oneMachine(5);
        Sequence sequence = search.newSequence(jobs("51423"));
        new PtlCrossover(search).apply(sequence, search.newSequence(jobs("35421")), 1, 2, blockFirst);
        assertThat(sequence.toArray()).isEqualTo(jobs(expected));
    }

    @Test
    void aForcedReinsertionLeavesEvenAnOptimum() {
        Search search = oneMachine(4);
        Sequence sequence = search.newSequence(jobs("1234"));
        new ForcedReinsertion(search).apply(sequence, draws(0));
        assertThat(sequence.toArray()).isEqualTo(jobs("2134"));
    }

    /** Job j takes j, so the best flowtime has the jobs in order. */
    private static Search oneMachine(int jobs) {
        long[][] times = IntStream.rangeClosed(1, jobs)
                .mapToObj(time -> new long[] {time})
                .toArray(long[][]::new);
        return new Search(
                new ShopBuilder(times, new FreeingEvent[0], Criterion.FLOWTIME).build(), Kernel.SCALAR, Monitor.NONE);
    }

    private static int[] jobs(String digits) {
        return digits.chars().map(digit -> digit - '1').toArray();
    }

    private static RandomGenerator draws(int... values) {
        var next = Arrays.stream(values).iterator();
        return new Random() {
            @Override
            public int nextInt(int bound) {
                return next.nextInt();
            }
        };
    }
}

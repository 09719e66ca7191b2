package example.bakery;

import ai.timefold.solver.core.api.solver.SolverFactory;
import java.util.Random;
import java.util.stream.IntStream;

/** Plans a day of made-up batches. */
public final class Bakery {

    private Bakery() {}

    public static void main(String[] args) {
        BakingDay day = plan(randomDay(40));
        System.out.println(day.getSequence() + " " + day.getScore());
    }

    static BakingDay plan(BakingDay day) {
        return SolverFactory.<BakingDay>createFromXmlResource("example/bakery/solverConfig.xml")
                .buildSolver()
                .solve(day);
    }

    /** A third of the batches have nuts, and a third are sold as nut-free. */
    static BakingDay randomDay(int count) {
        var random = new Random(1);
        return new BakingDay(IntStream.range(0, count)
                .mapToObj(i -> new Batch(
                        "B" + i, i % 3 == 0, i % 3 == 1, random.longs(3, 5, 60).toArray()))
                .toList());
    }
}

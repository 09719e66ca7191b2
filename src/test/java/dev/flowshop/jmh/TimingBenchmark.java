package dev.flowshop.jmh;

import dev.flowshop.shop.Criterion;
import dev.flowshop.shop.FastTiming;
import dev.flowshop.shop.Shop;
import dev.flowshop.shop.ShopBuilder;
import dev.flowshop.shop.Timing;
import dev.flowshop.shop.time.FreeingEvent;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Scheduling a whole sequence by the readable timing rules, and by the kernel's tuned loops. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class TimingBenchmark {
    @Param({"NEXT_START", "OWN_END"})
    public FreeingEvent rule;

    private Shop shop;
    private Timing readable;
    private FastTiming tuned;

    @Setup
    public void prepare() {
        long[][] times = Instances.times("100x10");
        var rules = new FreeingEvent[times[0].length - 1];
        Arrays.fill(rules, rule);
        shop = new ShopBuilder(times, rules, Criterion.FLOWTIME).build();
        readable = new Timing(shop);
        tuned = new FastTiming(shop);
    }

    @Benchmark
    public long readable() {
        long[] free = shop.initialFreeTimes();
        long flowtime = 0;
        for (int job = 0; job < shop.jobCount(); job++) {
            flowtime += readable.append(free, 0, job - 1, job, free, 0);
        }
        return flowtime;
    }

    @Benchmark
    public long tuned() {
        long[] free = shop.initialFreeTimes();
        long flowtime = 0;
        for (int job = 0; job < shop.jobCount(); job++) {
            flowtime += tuned.append(free, 0, job - 1, job, free, 0);
        }
        return flowtime;
    }
}

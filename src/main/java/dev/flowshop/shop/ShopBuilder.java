package dev.flowshop.shop;

import dev.flowshop.shop.time.FreeingEvent;
import dev.flowshop.shop.time.TimeRules;
import java.util.Arrays;
import java.util.stream.LongStream;

/** Collects a {@link Shop}. It keeps the arrays that it is given, and counts real machines only. */
public final class ShopBuilder {
    private final long[][] timesByJob;
    private final FreeingEvent[] freeingRules;
    private final Criterion criterion;
    private final int jobs;
    private final int machines;

    private int[] places;
    private long[] availableFrom;
    private long[] releases;
    private long[] dues;
    private long[] weights;
    private int[] families;
    private int familyCount = 1;
    private int[] rowOfPair = {0};
    private long[] setupRows;
    private int setupRowCount = 1;
    private TimeRules timeRules = TimeRules.NONE;
    private long leastHorizon;
    private long now;
    private long[] notBefore = {};

    /** {@code freeingRules} has one entry fewer than there are machines. */
    public ShopBuilder(long[][] timesByJob, FreeingEvent[] freeingRules, Criterion criterion) {
        this.timesByJob = timesByJob;
        this.freeingRules = freeingRules;
        this.criterion = criterion;
        jobs = timesByJob.length;
        machines = freeingRules.length + 1;
        places = new int[freeingRules.length];
        availableFrom = new long[machines];
        releases = new long[jobs];
        dues = filled(JobCosts.NEVER_DUE);
        weights = filled(1);
        families = new int[jobs];
        setupRows = new long[machines];
    }

    private long[] filled(long value) {
        long[] values = new long[jobs];
        Arrays.fill(values, value);
        return values;
    }

    /** The places after each machine but the last. A machine with any must have {@link FreeingEvent#NEXT_START}. */
    public ShopBuilder bufferPlaces(int[] value) {
        places = value;
        return this;
    }

    public ShopBuilder availableFrom(long[] value) {
        availableFrom = value;
        return this;
    }

    public ShopBuilder releases(long[] value) {
        releases = value;
        return this;
    }

    public ShopBuilder dues(long[] value) {
        dues = criterion == Criterion.TARDINESS ? value : dues;
        return this;
    }

    public ShopBuilder weights(long[] value) {
        weights = criterion == Criterion.MAKESPAN ? weights : value;
        return this;
    }

    /** Numbers each job's family from 1, or 0 for none. It goes before any {@link #setup}. */
    public ShopBuilder families(int[] value) {
        families = value;
        familyCount = 1 + Arrays.stream(value).max().orElse(0);
        rowOfPair = new int[Math.multiplyExact(familyCount, familyCount)];
        return this;
    }

    public ShopBuilder setup(int machine, int fromFamily, int toFamily, long time) {
        int pair = fromFamily * familyCount + toFamily;
        if (time > 0 && rowOfPair[pair] == 0) {
            rowOfPair[pair] = setupRowCount++;
            if (setupRows.length < setupRowCount * machines) {
                setupRows = Arrays.copyOf(setupRows, Math.multiplyExact(2, setupRows.length));
            }
        }
        setupRows[rowOfPair[pair] * machines + machine] = time;
        return this;
    }

    /** A shop with such rules needs a cost model. Under them, no job may complete after {@code horizon}. */
    public ShopBuilder timeRules(TimeRules rules, long horizon) {
        timeRules = rules;
        leastHorizon = horizon;
        return this;
    }

    /**
     * Sets the time before which unpinned jobs may not use a machine. If another time holds for any job, the shop needs
     * a cost model.
     *
     * @param timeByJob that time for each job, pinned or not
     */
    public ShopBuilder now(long time, long[] timeByJob) {
        if (LongStream.of(timeByJob).allMatch(each -> each == time)) {
            availableFrom = LongStream.of(availableFrom)
                    .map(from -> Math.max(from, time))
                    .toArray();
        } else {
            now = time;
            notBefore = timeByJob;
        }
        return this;
    }

    public Shop build() {
        var layout = new LineLayout(freeingRules, places, jobs);
        int width = layout.machineCount();
        SetupTimes setups = buildSetups(layout);
        long[] initialFreeTimes = new long[width];
        layout.spread(availableFrom, 0, initialFreeTimes, 0);
        long[] times = new long[Math.multiplyExact(jobs, width)];
        long horizon = Math.max(
                Math.max(now, Arrays.stream(availableFrom).max().orElse(0)),
                Arrays.stream(releases).max().orElse(0));
        for (int job = 0; job < jobs; job++) {
            layout.spread(timesByJob[job], 0, times, job * width);
            horizon = Math.addExact(horizon, Arrays.stream(timesByJob[job]).reduce(setups.longest(), Math::addExact));
        }
        horizon = Math.max(horizon, leastHorizon);
        var data = new ShopData(
                layout,
                times,
                setups,
                JobCosts.of(releases, dues, weights, horizon),
                criterion,
                initialFreeTimes,
                horizon);
        data.timeRules = timeRules;
        data.now = now;
        data.notBefore = notBefore;
        return new Shop(data);
    }

    private SetupTimes buildSetups(LineLayout layout) {
        long[] rows = new long[Math.multiplyExact(setupRowCount, layout.machineCount())];
        for (int row = 0; row < setupRowCount; row++) {
            layout.spread(setupRows, row * machines, rows, row * layout.machineCount());
        }
        int[] shifted = new int[jobs + 1];
        // With no setups, families make no difference.
        System.arraycopy(families, 0, shifted, 1, setupRowCount > 1 ? jobs : 0);
        return new SetupTimes(rows, layout.machineCount(), familyCount, rowOfPair, shifted);
    }
}

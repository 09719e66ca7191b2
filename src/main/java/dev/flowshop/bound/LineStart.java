package dev.flowshop.bound;

import dev.flowshop.shop.Shop;
import dev.flowshop.shop.station.Dispatcher;
import dev.flowshop.shop.station.StationJob;
import dev.flowshop.shop.station.Stations;
import dev.flowshop.shop.time.TimeRules;
import dev.flowshop.shop.time.WorkingCalendar;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One line of a plant after its pinned jobs. A machine with no stations counts as one station. */
final class LineStart {
    /** By machine, and at the end the number of all. */
    final int[] firstStation;

    /** By station, when the pinned jobs have freed it. Open jobs go behind them. */
    final long[] free;

    private final Shop shop;
    private final @Nullable Stations stations;

    /** By station. Empty if there are none. */
    private final List<TimeRules.OfMachine> rules;

    private long pinnedSetupTime;

    /** Writes the pinned jobs' completions into {@code completions}, by job. */
    LineStart(Shop shop, int[] pinned, long[] completions) {
        this.shop = shop;
        Stations line = shop.stations();
        stations = line;
        int machines = shop.layout().realMachineCount();
        firstStation = new int[machines + 1];
        Arrays.setAll(firstStation, k -> line == null ? k : line.layout().firstStation(k));
        free = new long[firstStation[machines]];
        if (line == null) {
            rules = shop.timeRules().machines();
            var start = new PinnedStart(shop, pinned);
            Arrays.setAll(free, k -> start.free[shop.layout().indexOf(k)]);
            for (int position = 0; position < pinned.length; position++) {
                completions[pinned[position]] = start.completions[position];
            }
            pinnedSetupTime = start.setupTime();
        } else {
            rules = line.layout().timeRules();
            Dispatcher dispatcher = line.newDispatcher((job, time) -> completions[job] = time);
            IntStream.of(pinned).forEach(dispatcher::enter);
            dispatcher.drain();
            Arrays.setAll(free, dispatcher::freeTime);
            pinnedSetupTime = dispatcher.setupTime();
        }
    }

    long pinnedSetupTime() {
        return pinnedSetupTime;
    }

    /** The time before which an open job cannot enter. */
    long entry(int job) {
        return Math.max(shop.jobCosts().release(job), shop.notBefore(job));
    }

    /** {@link StationJob#NOT_ELIGIBLE} if the job may not use the station. */
    long time(int job, int station) {
        return stations == null
                ? shop.time(job, shop.layout().indexOf(station))
                : stations.job(job).times()[station];
    }

    /** When work that may begin at a time is done, if it may pause. Work that cannot pause ends no sooner. */
    long afterWork(int station, long time, long work) {
        if (work == 0 || rules.isEmpty() || rules.get(station).calendar().isAlwaysOpen()) {
            return time + work;
        }
        WorkingCalendar calendar = rules.get(station).calendar();
        return calendar.endOf(calendar.worked(time) + work);
    }

    long minWait(int machine) {
        return rules.isEmpty() ? 0 : rules.get(firstStation[machine]).minWait();
    }
}

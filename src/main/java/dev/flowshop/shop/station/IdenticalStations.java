package dev.flowshop.shop.station;

import dev.flowshop.shop.time.FreeingEvent;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A line on which jobs start on each machine in the order of their arrival, and any free station is as good as another.
 * That lets two dispatchers do without events.
 *
 * <p>Every job takes the same time, above 0, on all stations of a machine. Parallel stations are free from the start,
 * and those of the first machine get no job that is released later than another. Each machine has no blocking, or RSb
 * with no buffer. There are no setups, forbidden pairs, precedences, calendars or waits.
 */
final class IdenticalStations {
    final StationLayout layout;
    final Stations.Start start;

    /** At {@code job * machines + machine}. */
    final long[] times;

    final long[] releases;

    /** How many bits a job's number or position takes. */
    final int jobBits;

    /** How many bits any start or end takes at most. */
    final int timeBits;

    private IdenticalStations(Stations line) {
        layout = line.layout;
        start = line.start;
        int machines = layout.machines;
        times = new long[line.jobs.length * machines];
        Arrays.setAll(times, at -> line.jobs[at / machines].times()[layout.firstStation[at % machines]]);
        releases = Stream.of(line.jobs).mapToLong(IdenticalStations::release).toArray();
        jobBits = Integer.SIZE - Integer.numberOfLeadingZeros(line.jobs.length);
        long latestStart = LongStream.concat(LongStream.of(releases), LongStream.of(start.free()))
                .max()
                .orElse(0);
        timeBits = Long.SIZE
                - Long.numberOfLeadingZeros(latestStart + LongStream.of(times).sum());
    }

    /** Null if the line is not of this kind. */
    static @Nullable IdenticalStations of(Stations line) {
        return suits(line.layout, line.start)
                        && !line.families.matter()
                        && !line.hasArcs()
                        && Stream.of(line.jobs).allMatch(job -> suits(line.layout, job, line.jobs[0]))
                ? new IdenticalStations(line)
                : null;
    }

    private static boolean suits(StationLayout layout, Stations.Start start) {
        return !layout.hasCalendars
                && !layout.hasMaxWaits
                && IntStream.range(0, layout.machines - 1)
                        .allMatch(k -> layout.minWaits[k] == 0
                                && !layout.hasBuffer(k)
                                && (layout.rules[k] == FreeingEvent.OWN_END
                                        || layout.rules[k] == FreeingEvent.NEXT_START))
                && IntStream.range(0, layout.stations)
                        .allMatch(station ->
                                start.free()[station] == 0 || layout.stationCount(layout.machineOf(station)) == 1);
    }

    private static boolean suits(StationLayout layout, StationJob job, StationJob other) {
        long[] times = job.times();
        return job.group() == other.group()
                && job.earliestStarts().length == 0
                && (layout.stationCount(0) == 1 || release(job) == release(other))
                && IntStream.range(0, layout.stations)
                        .allMatch(station -> times[station] > 0
                                && times[station] == times[layout.firstStation[layout.machineOf(station)]]);
    }

    private static long release(StationJob job) {
        return Math.max(job.release(), job.notBefore());
    }

    /** Whether a job holds its station on this machine until it starts on the next. */
    boolean blocks(int machine) {
        return machine < layout.machines - 1 && layout.rules[machine] == FreeingEvent.NEXT_START;
    }
}

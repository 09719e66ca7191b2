package dev.flowshop.domain;

import dev.flowshop.domain.value.Amounts;
import dev.flowshop.shop.station.Families;
import dev.flowshop.shop.station.StationJob;
import dev.flowshop.shop.station.StationLayout;
import dev.flowshop.shop.station.Stations;
import dev.flowshop.shop.time.FreeingEvent;
import dev.flowshop.shop.time.TimeRules;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/** Turns one line of a schedule into {@link Stations}, with the same jobs in the same order. */
final class StationConversion {
    private final FlowShopSchedule schedule;
    private final int line;
    private final List<Job> jobs;
    private final List<Machine> machines;
    private final LineStations stations;
    private final Map<String, Integer> familyNumbers;

    /** The setup time between two numbered families on a machine. */
    interface Setups {
        long between(int from, int to, int machine);
    }

    /** @param forbidden a bit at {@code from * count + to} */
    private record NumberedFamilies(boolean matter, Setups setups, BitSet forbidden, int count) implements Families {
        @Override
        public long setup(int from, int to, int machine) {
            return setups.between(from, to, machine);
        }

        @Override
        public boolean isForbidden(int from, int to) {
            return forbidden.get(from * count + to);
        }
    }

    StationConversion(FlowShopSchedule schedule, int line) {
        this.schedule = schedule;
        this.line = line;
        jobs = schedule.getJobs();
        machines = schedule.getMachines();
        stations = schedule.lineStations(line);
        familyNumbers = ShopConversion.familyNumbers(jobs);
    }

    Stations toStations(TimeRules timeRules, Setups setups) {
        int[] places = machines.stream()
                .mapToInt(machine -> machine.getBuffer() < jobs.size() ? machine.getBuffer() : 0)
                .toArray();
        places[places.length - 1] = 0;
        var rules = new FreeingEvent[places.length];
        Arrays.setAll(
                rules,
                k -> places[k] < machines.get(k).getBuffer()
                        ? FreeingEvent.OWN_END
                        : ShopConversion.freeingEventOf(machines.get(k).getBlocking()));
        var layout = new StationLayout(
                machines.stream()
                        .mapToInt(machine -> Math.max(1, machine.getStations().size()))
                        .toArray(),
                rules,
                places,
                timeRules);
        var pins = new LinePins(schedule, line);
        int[][] after = NumericProblem.after(jobs);
        List<StationJob> numbered = new ArrayList<>();
        for (int number = 0; number < jobs.size(); number++) {
            Job job = jobs.get(number);
            numbered.add(new StationJob(
                    times(job, ShopConversion.takesNoTime(job, stations.lineId(), timeRules)),
                    familyNumbers.getOrDefault(job.getFamily(), 0),
                    units(job.getRelease()),
                    pins.notBefore[number],
                    pins.groups[number],
                    after[number],
                    new long[0]));
        }
        return new Stations(
                layout,
                families(setups),
                numbered,
                stations.calendars().stream()
                        .mapToLong(calendar -> units(calendar.getAvailableFrom()))
                        .toArray());
    }

    private long[] times(Job job, boolean takesNoTime) {
        List<ProcessingTime> times = job.getProcessingTimes(stations.lineId());
        return stations.places().stream()
                .mapToLong(place -> {
                    BigDecimal time = times.get(place.index()).on(place.stationId());
                    return time == null ? StationJob.NOT_ELIGIBLE : takesNoTime ? 0 : units(time);
                })
                .toArray();
    }

    /** For each machine, the job's mean time on the stations that it may use, divided by the number of all stations. */
    long[] timesPerStation(Job job) {
        List<ProcessingTime> times = job.getProcessingTimes(stations.lineId());
        long[] shares = new long[times.size()];
        Arrays.setAll(
                shares,
                k -> Math.round(times.get(k).getByStation().values().stream()
                                .mapToLong(this::units)
                                .average()
                                .orElse((double) units(times.get(k).getShortest()))
                        / Math.max(1, machines.get(k).getStations().size())));
        return shares;
    }

    private Families families(Setups setups) {
        int count = familyNumbers.size() + 1;
        var forbidden = new BitSet();
        for (FamilyPair pair : schedule.getForbidden()) {
            Integer first = familyNumbers.get(pair.getFirst());
            Integer second = familyNumbers.get(pair.getSecond());
            if (first != null && second != null) {
                forbidden.set(first * count + second);
            }
        }
        return new NumberedFamilies(SizeLimits.familiesThatMatter(schedule) > 0, setups, forbidden, count);
    }

    private long units(BigDecimal time) {
        return Amounts.units(time, schedule.getTimeDecimals());
    }
}

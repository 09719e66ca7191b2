package dev.flowshop.domain;

import dev.flowshop.domain.value.Amounts;
import dev.flowshop.shop.Shop;
import dev.flowshop.shop.Timing;
import dev.flowshop.shop.station.Dispatcher;
import dev.flowshop.shop.station.Stations;
import dev.flowshop.shop.time.TimeRules;
import dev.flowshop.shop.time.WorkingCalendar;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The operations and completions of one line of a schedule. */
final class LineTimetable {
    /** Job by job, and for each job machine by machine. */
    final List<Operation> operations = new ArrayList<>();

    final List<Completion> completions = new ArrayList<>();

    /** For each of the line's {@link LineStations#places}, its operations in the order in which they run. */
    final List<List<Operation>> workLists;

    /** Whether jobs can overtake on this line. */
    final boolean isDispatched;

    private final LineStations stations;
    private final List<Operation.Workplace> workplaces;
    private final List<Job> sequence;
    private final @Nullable String lineId;
    private final int decimals;
    private final List<WorkingCalendar> calendars;

    /** One operation as a dispatcher reports it. */
    private static final class Visit {
        int station;
        long setup;
        long start;
        long end;
        long free;

        @Nullable
        Operation operation;
    }

    /** The shop is the line's. */
    LineTimetable(FlowShopSchedule schedule, int line, Shop shop) {
        stations = schedule.lineStations(line);
        lineId = schedule.hasLines() ? stations.lineId() : null;
        decimals = schedule.getTimeDecimals();
        sequence = List.copyOf(schedule.getLines().get(line).getSequence());
        workplaces = stations.places().stream()
                .map(place -> new Operation.Workplace(lineId, place.machine(), place.station()))
                .toList();
        workLists = Stream.<List<Operation>>generate(ArrayList::new)
                .limit(workplaces.size())
                .toList();
        int[] order = NumericProblem.numbers(schedule, sequence);
        Stations withStations = shop.stations();
        isDispatched = withStations != null;
        if (withStations == null) {
            followSequence(shop, order);
        } else {
            dispatch(withStations, order);
        }
        List<TimeRules.OfMachine> rules = withStations == null
                ? shop.timeRules().machines()
                : withStations.layout().timeRules();
        calendars = rules.stream().map(TimeRules.OfMachine::calendar).toList();
    }

    private void followSequence(Shop shop, int[] order) {
        var timing = new Timing(shop);
        long[] free = shop.initialFreeTimes();
        var visit = new Visit();
        for (int position = 0; position < order.length; position++) {
            int previous = position == 0 ? Shop.NO_JOB : order[position - 1];
            timing.append(free, 0, previous, order[position], free, 0);
            for (visit.station = 0; visit.station < workplaces.size(); visit.station++) {
                int k = shop.layout().indexOf(visit.station);
                visit.setup = shop.setup(previous, order[position], k);
                visit.start = timing.start(k);
                visit.end = timing.end(k);
                visit.free = free[k];
                workLists.get(visit.station).add(add(sequence.get(position), visit, shop.time(order[position], k)));
            }
            completions.add(new Completion(sequence.get(position), time(visit.end), lineId));
        }
    }

    private void dispatch(Stations line, int[] order) {
        Map<Integer, List<Visit>> visits = new HashMap<>();
        List<Visit> inTurn = new ArrayList<>();
        Dispatcher dispatcher = line.newDispatcher(new Dispatcher.Listener() {
            @Override
            public void completed(int job, long time) {}

            @Override
            public void started(int job, int station, long setup, long start, long end) {
                var visit = new Visit();
                visit.station = station;
                visit.setup = setup;
                visit.start = start;
                visit.end = end;
                visit.free = end;
                inTurn.add(visit);
                visits.computeIfAbsent(job, key -> new ArrayList<>()).add(visit);
            }

            @Override
            public void freed(int job, int station, long time) {
                Objects.requireNonNull(visits.get(job)).stream()
                        .filter(visit -> visit.station == station)
                        .forEach(visit -> visit.free = time);
            }
        });
        IntStream.of(order).forEach(dispatcher::enter);
        dispatcher.drain();
        for (int position = 0; position < order.length; position++) {
            List<Visit> route = Objects.requireNonNull(visits.get(order[position]));
            for (Visit visit : route) {
                long time = line.job(order[position]).times()[visit.station];
                visit.operation = add(sequence.get(position), visit, time);
            }
            completions.add(new Completion(sequence.get(position), time(route.get(route.size() - 1).end), lineId));
        }
        inTurn.forEach(visit -> workLists.get(visit.station).add(Objects.requireNonNull(visit.operation)));
    }

    private Operation add(Job job, Visit visit, long processingTime) {
        var operation = new Operation(
                job,
                workplaces.get(visit.station),
                Amounts.plain(time(visit.setup)),
                time(visit.start),
                time(visit.end),
                time(visit.free),
                Amounts.plain(time(processingTime)));
        operations.add(operation);
        return operation;
    }

    private BigDecimal time(long units) {
        return BigDecimal.valueOf(units, decimals);
    }

    Stream<Utilization> utilizations(BigDecimal makespan) {
        return IntStream.range(0, workplaces.size())
                .mapToObj(place -> new Utilization(
                        workplaces.get(place),
                        workLists.get(place),
                        stations.calendars().get(place).getAvailableFrom(),
                        makespan,
                        calendars.isEmpty() ? WorkingCalendar.ALWAYS : calendars.get(place),
                        decimals));
    }
}

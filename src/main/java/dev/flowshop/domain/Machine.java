package dev.flowshop.domain;

import dev.flowshop.domain.value.Amounts;
import dev.flowshop.domain.value.Ids;
import dev.flowshop.domain.value.SetupTable;
import dev.flowshop.shop.station.StationLayout;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A machine of the line, with the blocking rule or buffer between it and the next machine. Immutable. */
public final class Machine {
    private final String id;
    private final BlockingRule blocking;
    private final int buffer;
    private final boolean blockingAssumed;
    private final BigDecimal availableFrom;
    private final SetupTable setups;

    private final List<Shift> shifts;
    private final List<Break> breaks;
    private final boolean pausable;
    private final BigDecimal minWait;
    private final @Nullable BigDecimal maxWait;
    private final List<Station> stations;

    /** A machine's fields before they are checked. */
    private static final class Fields {
        BlockingRule blocking = BlockingRule.RSB;
        boolean blockingAssumed = true;
        int buffer;
        BigDecimal availableFrom = BigDecimal.ZERO;
        SetupTable setups = SetupTable.EMPTY;
        List<Shift> shifts = List.of();
        List<Break> breaks = List.of();
        boolean pausable = true;
        BigDecimal minWait = BigDecimal.ZERO;

        @Nullable
        BigDecimal maxWait;

        List<Station> stations = List.of();
    }

    private Machine(String id, Fields fields) {
        this.id = Ids.requireText(id, "machine");
        Supplier<String> owner = () -> "machine \"" + id + "\"";
        blocking = Objects.requireNonNull(fields.blocking, "blocking");
        blockingAssumed = fields.blockingAssumed;
        buffer = fields.buffer;
        if (buffer < 0) {
            throw new IllegalArgumentException(
                    "Machine \"%s\" has a buffer of %d places. It must be 0 or more.".formatted(id, buffer));
        }
        if (buffer > 0 && blocking != BlockingRule.RSB) {
            throw new IllegalArgumentException("Machine \"%s\" has both a buffer and the rule %s. Keep one of them."
                    .formatted(id, blocking.getId()));
        }
        availableFrom = Amounts.nonNegative(fields.availableFrom, "availableFrom", owner);
        setups = fields.setups;
        shifts = List.copyOf(fields.shifts);
        breaks = List.copyOf(fields.breaks);
        pausable = fields.pausable;
        stations = List.copyOf(fields.stations);
        minWait = Amounts.nonNegative(fields.minWait, "minWait", owner);
        maxWait = fields.maxWait == null ? null : Amounts.nonNegative(fields.maxWait, "maxWait", owner);
        if (maxWait != null && minWait.compareTo(maxWait) > 0) {
            throw new IllegalArgumentException(
                    "Machine \"%s\" has a minWait of %s, above its maxWait of %s. Lower the one or raise the other."
                            .formatted(id, minWait.toPlainString(), maxWait.toPlainString()));
        }
    }

    private Machine with(Consumer<Fields> change) {
        var fields = new Fields();
        fields.blocking = blocking;
        fields.blockingAssumed = blockingAssumed;
        fields.buffer = buffer;
        fields.availableFrom = availableFrom;
        fields.setups = setups;
        fields.shifts = shifts;
        fields.breaks = breaks;
        fields.pausable = pausable;
        fields.minWait = minWait;
        fields.maxWait = maxWait;
        fields.stations = stations;
        change.accept(fields);
        return new Machine(id, fields);
    }

    /** A machine with no buffer after it and no setups, which is free from time 0. */
    public static Machine of(String id) {
        return new Machine(id, new Fields());
    }

    public Machine withBlocking(BlockingRule rule) {
        return with(fields -> {
            fields.blocking = rule;
            fields.blockingAssumed = false;
        });
    }

    /** Places after this machine. A job blocks the machine only while they are full. The rule must be RSb. */
    public Machine withBuffer(int places) {
        return with(fields -> {
            fields.buffer = places;
            fields.blockingAssumed = false;
        });
    }

    /** When the machine is free for the first job. */
    public Machine withAvailableFrom(BigDecimal time) {
        return with(fields -> fields.availableFrom = time);
    }

    public Machine withAvailableFrom(long time) {
        return withAvailableFrom(BigDecimal.valueOf(time));
    }

    /** Replaces all setup times: by the previous job's family, then by the next job's. A missing entry is 0. */
    public Machine withSetups(Map<String, ? extends Map<String, BigDecimal>> times) {
        return with(fields -> fields.setups = new SetupTable(id, times));
    }

    /** Sets one setup time. It copies the others, so give a large table to {@link #withSetups}. */
    public Machine withSetup(String fromFamily, String toFamily, BigDecimal time) {
        return withSetups(setups.copyWith(fromFamily, toFamily, time));
    }

    public Machine withSetup(String fromFamily, String toFamily, long time) {
        return withSetup(fromFamily, toFamily, BigDecimal.valueOf(time));
    }

    /** Its weekly working time, in place of the plant's. With none, the plant's shifts apply. */
    public Machine withShifts(List<Shift> value) {
        return with(fields -> fields.shifts = value);
    }

    /** Replaces its own breaks. The plant's apply as well. */
    public Machine withBreaks(List<Break> value) {
        return with(fields -> fields.breaks = value);
    }

    /** Whether an operation may pause while the machine is closed. Default true. A setup always may. */
    public Machine withPausable(boolean value) {
        return with(fields -> fields.pausable = value);
    }

    /** The least time, by the wall clock, from a job's end here to its start on the next machine. Default 0. */
    public Machine withMinWait(BigDecimal time) {
        return with(fields -> fields.minWait = time);
    }

    public Machine withMinWait(long time) {
        return withMinWait(BigDecimal.valueOf(time));
    }

    /** The most such time, or null for no limit. 0 is no-wait. */
    public Machine withMaxWait(@Nullable BigDecimal time) {
        return with(fields -> fields.maxWait = time);
    }

    public Machine withMaxWait(long time) {
        return withMaxWait(BigDecimal.valueOf(time));
    }

    /** Makes this a step with parallel stations, named 1, 2 and so on. */
    public Machine withStations(int count) {
        checkStationCount(count);
        return withStations(IntStream.rangeClosed(1, count)
                .mapToObj(number -> Station.of(Integer.toString(number)))
                .toList());
    }

    /** Makes this a step with parallel stations. They share its blocking rule, buffer, setup times and waits. */
    public Machine withStations(List<Station> value) {
        checkStationCount(value.size());
        Set<String> ids = new HashSet<>();
        for (Station station : value) {
            if (!ids.add(station.getId())) {
                throw new IllegalArgumentException(
                        "Machine \"%s\" has two stations with the id \"%s\". Give each its own."
                                .formatted(id, station));
            }
        }
        return with(fields -> fields.stations = value);
    }

    private void checkStationCount(int count) {
        if (count < 1 || count > StationLayout.MOST_STATIONS) {
            throw new IllegalArgumentException(
                    "Machine \"%s\" has %s stations. Give it from 1 to %d, or leave them out."
                            .formatted(id, count == 0 ? "no" : count, StationLayout.MOST_STATIONS));
        }
    }

    /** This machine, as it works at one of its stations or on one line. */
    Machine withAvailability(Availability value) {
        return with(fields -> {
            fields.availableFrom = value.from();
            fields.shifts = value.shifts();
            fields.breaks = value.breaks();
        });
    }

    public String getId() {
        return id;
    }

    /** The rule that says when this machine is free again after a job. */
    public BlockingRule getBlocking() {
        return blocking;
    }

    /** Whether it was given neither a blocking rule nor a buffer, and so has RSb by default. */
    public boolean isBlockingAssumed() {
        return blockingAssumed;
    }

    /** The number of places after this machine. */
    public int getBuffer() {
        return buffer;
    }

    public BigDecimal getAvailableFrom() {
        return availableFrom;
    }

    /** As they were given, in the same order. */
    public Map<String, Map<String, BigDecimal>> getSetups() {
        return setups.times();
    }

    /** The setup time between jobs of two families. It is 0 if either is null. */
    public BigDecimal getSetup(@Nullable String fromFamily, @Nullable String toFamily) {
        return setups.between(fromFamily, toFamily);
    }

    public List<Shift> getShifts() {
        return shifts;
    }

    public List<Break> getBreaks() {
        return breaks;
    }

    public boolean isPausable() {
        return pausable;
    }

    public BigDecimal getMinWait() {
        return minWait;
    }

    public @Nullable BigDecimal getMaxWait() {
        return maxWait;
    }

    /** Empty for a single machine. */
    public List<Station> getStations() {
        return stations;
    }

    BigDecimal longestSetup() {
        return setups.longest();
    }

    int decimals() {
        return IntStream.of(
                        availableFrom.scale(),
                        setups.decimals(),
                        minWait.scale(),
                        stations.isEmpty()
                                ? 0
                                : stations.stream()
                                        .mapToInt(station ->
                                                station.getAvailableFrom().scale())
                                        .max()
                                        .orElseThrow(),
                        maxWait == null ? 0 : maxWait.scale())
                .max()
                .orElseThrow();
    }

    @Override
    public String toString() {
        return id;
    }
}

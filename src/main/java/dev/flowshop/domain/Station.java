package dev.flowshop.domain;

import dev.flowshop.domain.value.Ids;
import java.math.BigDecimal;
import java.util.List;

/** One of the parallel stations of a {@link Machine}, such as one of two ovens. Immutable. */
public final class Station {
    private final String id;
    private final Availability availability;

    private Station(String id, Availability availability) {
        this.id = Ids.requireText(id, "station");
        this.availability = availability;
    }

    /** A station that works whenever its machine does. */
    public static Station of(String id) {
        return new Station(id, Availability.ALWAYS);
    }

    /** When the station is free for its first job. Default 0. */
    public Station withAvailableFrom(BigDecimal time) {
        return new Station(id, availability.withFrom(time, () -> "station \"%s\"".formatted(id)));
    }

    public Station withAvailableFrom(long time) {
        return withAvailableFrom(BigDecimal.valueOf(time));
    }

    /** Its weekly working time, in place of its machine's, line's or plant's. */
    public Station withShifts(List<Shift> value) {
        return new Station(id, availability.withShifts(value));
    }

    /** Replaces its own breaks. All others that concern it apply as well. */
    public Station withBreaks(List<Break> value) {
        return new Station(id, availability.withBreaks(value));
    }

    public String getId() {
        return id;
    }

    public BigDecimal getAvailableFrom() {
        return availability.from();
    }

    public List<Shift> getShifts() {
        return availability.shifts();
    }

    public List<Break> getBreaks() {
        return availability.breaks();
    }

    Availability availability() {
        return availability;
    }

    @Override
    public String toString() {
        return id;
    }
}

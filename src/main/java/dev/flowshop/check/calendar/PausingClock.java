package dev.flowshop.check.calendar;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A clock that stands still during some stretches. Its <em>reading</em> is the time less the length of the pauses so
 * far. Each method takes O(log pauses).
 */
final class PausingClock {
    /** A pause, with the clock's reading throughout it. */
    private record Pause(BigDecimal end, BigDecimal reading) {}

    private final NavigableMap<BigDecimal, Pause> byBeginning = new TreeMap<>();
    private final NavigableMap<BigDecimal, Pause> byReading = new TreeMap<>();

    /** The pauses may overlap, and come in any order. */
    PausingClock(List<Stretch> pauses) {
        for (Stretch stretch : Stretch.union(pauses)) {
            var pause = new Pause(stretch.to(), reading(stretch.from()));
            byBeginning.put(stretch.from(), pause);
            byReading.put(pause.reading(), pause);
        }
    }

    BigDecimal reading(BigDecimal time) {
        Map.Entry<BigDecimal, Pause> entry = byBeginning.floorEntry(time);
        if (entry == null) {
            return time;
        }
        Pause pause = entry.getValue();
        return pause.reading().add(time.subtract(pause.end()).max(BigDecimal.ZERO));
    }

    /** The first time with this reading: the beginning of a pause, if there is one at this reading. */
    BigDecimal firstTime(BigDecimal reading) {
        return timeAfter(byReading.lowerEntry(reading), reading);
    }

    /** The last time with this reading: the end of a pause, if there is one at this reading. */
    BigDecimal lastTime(BigDecimal reading) {
        return timeAfter(byReading.floorEntry(reading), reading);
    }

    /** When the first pause that begins after this time does so, or null if there is none. */
    @Nullable
    BigDecimal nextPause(BigDecimal time) {
        return byBeginning.higherKey(time);
    }

    private static BigDecimal timeAfter(Map.@Nullable Entry<BigDecimal, Pause> pause, BigDecimal reading) {
        return pause == null ? reading : pause.getValue().end().add(reading.subtract(pause.getKey()));
    }
}

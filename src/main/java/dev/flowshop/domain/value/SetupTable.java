package dev.flowshop.domain.value;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One machine's setup times, checked and immutable. */
public final class SetupTable {
    public static final SetupTable EMPTY = new SetupTable("", Map.of());

    private final Map<String, Map<String, BigDecimal>> times = new LinkedHashMap<>();
    private final BigDecimal longest;
    private final int decimals;

    public SetupTable(String machine, Map<String, ? extends Map<String, BigDecimal>> given) {
        BigDecimal most = BigDecimal.ZERO;
        int scale = 0;
        for (var from : given.entrySet()) {
            Map<String, BigDecimal> row = new LinkedHashMap<>();
            for (var to : from.getValue().entrySet()) {
                BigDecimal time = Amounts.nonNegative(
                        to.getValue(),
                        "setup time",
                        () -> "machine \"%s\" from \"%s\" to \"%s\"".formatted(machine, from.getKey(), to.getKey()));
                row.put(Ids.requireText(to.getKey(), "family"), time);
                most = most.max(time);
                scale = Math.max(scale, time.scale());
            }
            times.put(Ids.requireText(from.getKey(), "family"), Collections.unmodifiableMap(row));
        }
        longest = most;
        decimals = scale;
    }

    public Map<String, Map<String, BigDecimal>> times() {
        return Collections.unmodifiableMap(times);
    }

    public Map<String, Map<String, BigDecimal>> copyWith(String from, String to, BigDecimal time) {
        Map<String, BigDecimal> row = new LinkedHashMap<>(times.getOrDefault(from, Map.of()));
        row.put(to, time);
        Map<String, Map<String, BigDecimal>> copy = new LinkedHashMap<>(times);
        copy.put(from, row);
        return copy;
    }

    public BigDecimal between(@Nullable String from, @Nullable String to) {
        return from == null || to == null
                ? BigDecimal.ZERO
                : times.getOrDefault(from, Map.of()).getOrDefault(to, BigDecimal.ZERO);
    }

    public BigDecimal longest() {
        return longest;
    }

    public int decimals() {
        return decimals;
    }
}

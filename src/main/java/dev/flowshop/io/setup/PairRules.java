package dev.flowshop.io.setup;

import dev.flowshop.domain.FamilyPair;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Values by previous and next family, where either may be {@link JobFamilies#ANY}. */
final class PairRules {
    /** How closely a rule names a pair, from the least to the most. */
    enum Match {
        NONE,
        NEITHER_FAMILY,
        ONE_FAMILY,
        BOTH_FAMILIES
    }

    private final Map<String, Map<String, BigDecimal>> values = new LinkedHashMap<>();

    /** Returns the pair's earlier value, if any. */
    @Nullable
    BigDecimal put(String from, String to, BigDecimal value) {
        return values.computeIfAbsent(from, family -> new LinkedHashMap<>()).put(to, value);
    }

    @Nullable
    BigDecimal get(String from, String to) {
        return values.getOrDefault(from, Map.of()).get(to);
    }

    boolean isEmpty() {
        return values.isEmpty();
    }

    Match match(String from, String to) {
        if (get(from, to) != null) {
            return Match.BOTH_FAMILIES;
        }
        if (from.equals(to)) {
            return Match.NONE;
        }
        if (get(from, JobFamilies.ANY) != null || get(JobFamilies.ANY, to) != null) {
            return Match.ONE_FAMILY;
        }
        return get(JobFamilies.ANY, JobFamilies.ANY) == null ? Match.NONE : Match.NEITHER_FAMILY;
    }

    /** The value of the closest rule, for a pair that has one. Of "from, any" and "any, to", the greater holds. */
    BigDecimal valueOf(String from, String to) {
        BigDecimal named = get(from, to);
        if (named != null) {
            return named;
        }
        BigDecimal leaving = get(from, JobFamilies.ANY);
        BigDecimal entering = get(JobFamilies.ANY, to);
        if (leaving != null) {
            return entering == null ? leaving : leaving.max(entering);
        }
        return entering != null ? entering : Objects.requireNonNull(get(JobFamilies.ANY, JobFamilies.ANY));
    }

    /** The rules that name both families. */
    Stream<FamilyPair> namedPairs() {
        return values.entrySet().stream()
                .filter(row -> !row.getKey().equals(JobFamilies.ANY))
                .flatMap(row -> row.getValue().keySet().stream()
                        .filter(to -> !to.equals(JobFamilies.ANY))
                        .map(to -> FamilyPair.of(row.getKey(), to)));
    }

    /**
     * Visits the named pairs, and each pair of different families that a wildcard covers. A pair may come up to four
     * times.
     */
    void forEachPair(Set<String> families, BiConsumer<String, String> action) {
        values.forEach((from, row) -> row.keySet().forEach(to -> {
            boolean named = !from.equals(JobFamilies.ANY) && !to.equals(JobFamilies.ANY);
            if (named) {
                action.accept(from, to);
                return;
            }
            Set<String> nextFamilies = covered(to, families);
            for (String previous : nextFamilies.isEmpty() ? Set.<String>of() : covered(from, families)) {
                nextFamilies.stream()
                        .filter(next -> !next.equals(previous))
                        .forEach(next -> action.accept(previous, next));
            }
        }));
    }

    private static Set<String> covered(String name, Set<String> families) {
        if (name.equals(JobFamilies.ANY)) {
            return families;
        }
        return families.contains(name) ? Set.of(name) : Set.of();
    }
}

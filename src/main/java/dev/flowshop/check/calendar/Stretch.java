package dev.flowshop.check.calendar;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The time from {@code from} up to, and not including, {@code to}. */
public record Stretch(BigDecimal from, BigDecimal to) {
    /** The same time as ascending stretches, of which none is empty and no two touch. */
    static List<Stretch> union(List<Stretch> stretches) {
        List<Stretch> sorted = stretches.stream()
                .filter(stretch -> stretch.length().signum() > 0)
                .sorted(Comparator.comparing(Stretch::from))
                .toList();
        List<Stretch> union = new ArrayList<>();
        for (Stretch next : sorted) {
            int last = union.size() - 1;
            if (last >= 0 && next.from.compareTo(union.get(last).to) <= 0) {
                union.set(last, new Stretch(union.get(last).from, next.to.max(union.get(last).to)));
            } else {
                union.add(next);
            }
        }
        return union;
    }

    BigDecimal length() {
        return to.subtract(from);
    }

    public String describe() {
        return "from %s to %s"
                .formatted(
                        from.stripTrailingZeros().toPlainString(),
                        to.stripTrailingZeros().toPlainString());
    }
}

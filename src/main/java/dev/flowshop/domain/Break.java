package dev.flowshop.domain;

import dev.flowshop.domain.value.Amounts;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of time with no work, such as a holiday or maintenance. It includes its beginning and not its end.
 * Immutable.
 */
public final class Break {
    private final BigDecimal from;
    private final BigDecimal to;

    Break(BigDecimal from, BigDecimal to) {
        this.from = Amounts.plain(from);
        this.to = Amounts.plain(to);
    }

    public static Break of(BigDecimal from, BigDecimal to) {
        var checked = new Break(
                Amounts.signed(from, "beginning", () -> "a break"), Amounts.signed(to, "end", () -> "a break"));
        if (to.compareTo(from) < 0) {
            throw new IllegalArgumentException(
                    "The break from %s ends before it begins. Give its beginning first.".formatted(checked));
        }
        return checked;
    }

    public static Break of(long from, long to) {
        return of(BigDecimal.valueOf(from), BigDecimal.valueOf(to));
    }

    public BigDecimal getFrom() {
        return from;
    }

    public BigDecimal getTo() {
        return to;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Break that && from.equals(that.from) && to.equals(that.to);
    }

    @Override
    public int hashCode() {
        return 31 * from.hashCode() + to.hashCode();
    }

    @Override
    public String toString() {
        return from.toPlainString() + " to " + to.toPlainString();
    }
}

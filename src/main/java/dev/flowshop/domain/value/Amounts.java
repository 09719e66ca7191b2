package dev.flowshop.domain.value;

import java.math.BigDecimal;
import java.util.function.Supplier;

/** Checks and converts times and weights, which are exact decimal numbers. */
public final class Amounts {
    private static final int MAX_DECIMALS = 3;
    private static final BigDecimal MAX_SIZE = BigDecimal.TEN.pow(12);

    private Amounts() {}

    /** Checks a value that must be 0 or more. The error reads "The {@code kind} {@code value} of {@code owner} ...". */
    public static BigDecimal nonNegative(BigDecimal value, String kind, Supplier<String> owner) {
        if (value.signum() < 0) {
            throw refused(value, kind, owner, "is negative. It must be 0 or more.");
        }
        return signed(value, kind, owner);
    }

    public static BigDecimal signed(BigDecimal value, String kind, Supplier<String> owner) {
        if (value.abs().compareTo(MAX_SIZE) > 0) {
            String side = value.signum() > 0 ? "above " : "below -";
            throw refused(value, kind, owner, "is %s10^12. Use a larger unit.".formatted(side));
        }
        if (value.scale() > MAX_DECIMALS && value.stripTrailingZeros().scale() > MAX_DECIMALS) {
            throw refused(value, kind, owner, "has more than three decimals. Round it, or use a smaller unit.");
        }
        return plain(value);
    }

    private static IllegalArgumentException refused(
            BigDecimal value, String kind, Supplier<String> owner, String reason) {
        return new IllegalArgumentException("The %s %s of %s %s".formatted(kind, value, owner.get(), reason));
    }

    /** The same value with no trailing zeros and no exponent, so that equal values are {@code equals}. */
    public static BigDecimal plain(BigDecimal value) {
        if (value.scale() == 0) {
            return value;
        }
        BigDecimal stripped = value.stripTrailingZeros();
        if (stripped.scale() == value.scale() && value.scale() > 0) {
            // Readers share one object among equal times.
            return value;
        }
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }

    public static long units(BigDecimal value, int decimals) {
        return value.movePointRight(decimals).longValueExact();
    }
}

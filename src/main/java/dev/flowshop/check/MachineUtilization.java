package dev.flowshop.check;

import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/**
 * How one machine or station spends its working time between its availableFrom and the makespan.
 *
 * @param blocked null if some {@linkplain MachineSequence#knownFreeTime free time} is not known
 */
record MachineUtilization(
        BigDecimal availableTime,
        BigDecimal busy,
        BigDecimal setup,
        @Nullable BigDecimal blocked) {
    static MachineUtilization of(MachineSequence sequence, BigDecimal makespan) {
        BigDecimal busy = BigDecimal.ZERO;
        BigDecimal setup = BigDecimal.ZERO;
        BigDecimal blocked = BigDecimal.ZERO;
        for (int position = 0; position < sequence.size(); position++) {
            BigDecimal end = sequence.jobAt(position).end(sequence.index());
            BigDecimal freeTime = sequence.knownFreeTime(position);
            busy = busy.add(sequence.processing(position));
            setup = setup.add(sequence.setup(position));
            blocked = blocked == null || freeTime == null
                    ? null
                    : blocked.add(sequence.calendar().workBetween(end, freeTime));
        }
        BigDecimal available =
                sequence.calendar().workBetween(sequence.station().availableFrom(), makespan);
        return new MachineUtilization(available, busy, setup, blocked);
    }

    /** The share of the available time that a field of the document names, or null if it is not known. */
    @Nullable
    BigDecimal share(String field) {
        return switch (field) {
            case "busyShare" -> share(busy);
            case "setupShare" -> share(setup);
            case "blockedShare" -> blocked == null ? null : share(blocked);
            default ->
                blocked == null
                        ? null
                        : BigDecimal.ONE.subtract(share(busy.add(setup).add(blocked)));
        };
    }

    /** The machine with the largest mean of this share, over its stations and the lines, is the bottleneck. */
    BigDecimal busyAndSetupShare() {
        return share(busy.add(setup));
    }

    private BigDecimal share(BigDecimal time) {
        return availableTime.signum() > 0 ? time.divide(availableTime, MathContext.DECIMAL128) : BigDecimal.ZERO;
    }
}

package dev.flowshop.bound;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The optimum of one problem, once a search has proved it. All planning clones of a schedule share one of these,
 * because Timefold clones the best solution when it is found, which is before its proof.
 *
 * @param <P> the pins, which compare by value
 * @param <T> what is kept of the optimal sequence
 */
public final class ProvenOptimum<P, T> {
    private volatile @Nullable Proof<P, T> proof;

    private record Proof<P, T>(P pins, T optimum) {}

    /** Records the optimum among the sequences with these pins. */
    public void set(P pins, T optimum) {
        proof = new Proof<>(pins, optimum);
    }

    /** The optimum that was proved for these pins, if any. */
    public Optional<T> get(P pins) {
        return Optional.ofNullable(proof)
                .filter(known -> known.pins().equals(pins))
                .map(Proof::optimum);
    }
}

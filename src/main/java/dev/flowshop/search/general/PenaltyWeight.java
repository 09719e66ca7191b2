package dev.flowshop.search.general;

/**
 * What a unit of hard cost adds to an annealing chain's energy. It rises while the chain's hard cost is mostly above
 * its target, and falls otherwise. So the chain moves along the edge of the feasible sequences, and can cross an
 * infeasible stretch.
 */
public final class PenaltyWeight {
    /** At first, the smaller broken rules cost this many typical changes of the soft cost. */
    private static final double INITIAL = 3;

    private static final double RISE_WITH_NO_TARGET = 100;
    private static final double RISE = 1.4;
    private static final double FALL = 1.08;
    private static final double MOST = 1e12;

    private double value;

    public PenaltyWeight(double typicalSoftChange, double smallHardChange) {
        value = INITIAL * typicalSoftChange / smallHardChange;
    }

    public double value() {
        return value;
    }

    /** After a stage near the end of a run, where it can only rise. */
    public void close(boolean isAboveTarget) {
        multiply(isAboveTarget ? 2 : 1);
    }

    /** After a stage with this share of a run, while no sequence is known that has no hard cost. */
    public void riseSteadily(double share) {
        multiply(StrictMath.pow(RISE_WITH_NO_TARGET, share));
    }

    /** After any other stage. */
    public void adapt(boolean wasMostlyAboveTarget) {
        multiply(wasMostlyAboveTarget ? RISE : 1 / FALL);
    }

    private void multiply(double factor) {
        value = Math.min(MOST, value * factor);
    }
}

package dev.flowshop.general;

/** The figures of one line's sequence that an annealer for plants weighs, or their changes. */
public final class LineCosts {
    /** Both without the makespan's part. */
    public long hard;

    public long soft;
    public long makespan;

    /** When the stations are done, as the mean over the machines of the mean over their stations. */
    public double meanFreeTime;

    public void set(LineCosts other) {
        hard = other.hard;
        soft = other.soft;
        makespan = other.makespan;
        meanFreeTime = other.meanFreeTime;
    }
}

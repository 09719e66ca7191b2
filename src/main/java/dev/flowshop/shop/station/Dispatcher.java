package dev.flowshop.shop.station;

/**
 * Turns a sequence into times on a line with {@link Stations}. Jobs enter one by one, and the state after any of them
 * depends on no later job, so a copy of it serves every sequence that begins alike. One thread owns it.
 */
public interface Dispatcher {
    /** Is told of times as they are settled, which is not in the order of the clock. */
    @FunctionalInterface
    interface Listener {
        void completed(int job, long time);

        default void started(int job, int station, long setup, long start, long end) {}

        /** A job that blocked a station after its end has freed it. */
        default void freed(int job, int station, long time) {}
    }

    /** Takes the next job of the sequence. Some of its times, and of earlier jobs' times, stay open. */
    void enter(int job);

    /** Settles all open times, as if no more jobs were to come. */
    void drain();

    /** Takes over the state of another dispatcher for the same line. */
    void copyFrom(Dispatcher other);

    /** The last completion so far, which includes the pinned jobs'. */
    long makespan();

    long setupTime();

    /** How often a station has run a forbidden pair. */
    long forbiddenPairs();

    /** How many jobs have started somewhere before a job that they must follow, counted once for each such job. */
    long brokenArcs();

    /** When a station is free, once the line is drained. */
    long freeTime(int station);

    /**
     * When the stations will be done with the jobs that have entered, if they lose no more time: the mean over the
     * machines of the mean over their stations.
     */
    double meanFreeTime();
}

package dev.flowshop.kernel;

/** The event in a job's passage that frees a machine. */
public enum Gap {
    OWN_END(1),
    NEXT_START(2),
    NEXT_END(3),
    SECOND_NEXT_START(4);

    private final int eventsAfterStart;

    Gap(int eventsAfterStart) {
        this.eventsAfterStart = eventsAfterStart;
    }

    /** Event 2k is a job's start on machine k, and event 2k + 1 its end there. */
    int freeingEvent(int machine, int machineCount) {
        return Math.min(2 * machine + eventsAfterStart, 2 * machineCount - 1);
    }
}

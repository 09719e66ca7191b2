package dev.flowshop.kernel;

/**
 * Hears of work before it is done, and may pause the caller or end it with an exception. Amounts are nominal cells (one
 * job on one machine). They depend on neither the clock nor the kernel, so runs that are cut by them repeat.
 */
@FunctionalInterface
public interface WorkMeter {
    WorkMeter NONE = cells -> {};

    void spend(long cells);
}

package dev.flowshop.bound;

/** A lower bound on each kind of cost, for all feasible sequences with the same pins, in the units of the shop. */
public interface CostBounds {
    long flowtime();

    long makespan();

    long tardiness();

    long lateJobs();

    long setupTime();
}

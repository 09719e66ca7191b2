package dev.flowshop.domain.access;

import dev.flowshop.shop.Shop;
import java.util.List;

/**
 * The methods of a schedule that only {@link Schedules} can call. The type parameters keep this package from depending
 * on the domain.
 *
 * @param <S> the schedule's class
 * @param <J> the class of its jobs
 */
public abstract class SolverAccessible<S, J> {
    protected SolverAccessible() {}

    protected abstract Shop shop();

    protected abstract List<J> sequenceVariable(int line);

    protected abstract void markOptimal();

    protected abstract void replaceWith(S changed);
}

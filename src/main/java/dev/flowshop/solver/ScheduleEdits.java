package dev.flowshop.solver;

import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.ProductionLine;
import java.lang.reflect.Method;
import java.util.List;

/**
 * The ways to change a schedule in place, which the domain keeps from its users. Timefold hands listeners the very
 * object that it will return, so no public method may change one.
 */
final class ScheduleEdits {

    private static final Method MARK_OPTIMAL = hidden(FlowShopSchedule.class, "markOptimal");
    private static final Method BECOME = hidden(FlowShopSchedule.class, "become", FlowShopSchedule.class);
    private static final Method VARIABLE = hidden(ProductionLine.class, "variable");

    private ScheduleEdits() {}

    static void markOptimal(FlowShopSchedule schedule) {
        call(MARK_OPTIMAL, schedule);
    }

    static void become(FlowShopSchedule schedule, FlowShopSchedule changed) {
        call(BECOME, schedule, changed);
    }

    /** The planning variable itself. A read-only view of it would slow every move. */
    @SuppressWarnings("unchecked")
    static List<Job> variableOf(FlowShopSchedule schedule) {
        return (List<Job>) call(VARIABLE, schedule.getLine());
    }

    private static Method hidden(Class<?> owner, String name, Class<?>... parameters) {
        try {
            Method method = owner.getDeclaredMethod(name, parameters);
            method.setAccessible(true);
            return method;
        } catch (NoSuchMethodException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }

    private static Object call(Method method, Object target, Object... arguments) {
        try {
            return method.invoke(target, arguments);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}

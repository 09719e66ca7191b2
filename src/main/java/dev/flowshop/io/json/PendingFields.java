package dev.flowshop.io.json;

import com.fasterxml.jackson.core.JsonLocation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/**
 * Field values that are applied to a job, machine, station or line only once its whole entry is read. The domain's
 * error messages name the id, and the id may be the entry's last field.
 */
final class PendingFields<T> {
    private record Change<T>(JsonLocation location, UnaryOperator<T> action) {}

    private final JsonCursor json;
    private final List<Change<T>> changes = new ArrayList<>();

    PendingFields(JsonCursor json) {
        this.json = json;
    }

    /** Keeps a value together with the cursor's location, which an error about it will name. */
    <V> void add(V value, BiFunction<T, V, T> setter) {
        add(json.location(), target -> setter.apply(target, value));
    }

    void add(JsonLocation location, UnaryOperator<T> action) {
        changes.add(new Change<>(location, action));
    }

    T applyTo(T target) {
        T result = target;
        for (Change<T> change : changes) {
            T before = result;
            result = json.at(change.location(), () -> change.action().apply(before));
        }
        return result;
    }

    /**
     * Applies a whole list or table in one call, which is fast. Only if that is refused are its elements, the changes
     * kept here, tried one by one to locate the bad one.
     */
    T applyAtOnce(T target, UnaryOperator<T> whole) {
        try {
            return whole.apply(target);
        } catch (IllegalArgumentException e) {
            changes.forEach(part -> json.at(part.location(), () -> part.action().apply(target)));
            throw e;
        }
    }
}

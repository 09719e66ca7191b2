package dev.flowshop.domain;

import dev.flowshop.domain.value.Ids;
import org.jspecify.annotations.Nullable;

/** Two families, of which the second runs directly after the first. Immutable. */
public final class FamilyPair {
    private final String first;
    private final String second;

    private FamilyPair(String first, String second) {
        this.first = Ids.requireText(first, "family");
        this.second = Ids.requireText(second, "family");
    }

    public static FamilyPair of(String first, String second) {
        return new FamilyPair(first, second);
    }

    public String getFirst() {
        return first;
    }

    public String getSecond() {
        return second;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FamilyPair pair && first.equals(pair.first) && second.equals(pair.second);
    }

    @Override
    public int hashCode() {
        return 31 * first.hashCode() + second.hashCode();
    }

    @Override
    public String toString() {
        return first + " to " + second;
    }
}

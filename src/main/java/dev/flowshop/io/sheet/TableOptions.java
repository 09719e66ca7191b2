package dev.flowshop.io.sheet;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about a table. Null means not said.
 *
 * @param headerLine the header's line number, or 0 if there is no header
 * @param decimal the decimal separator
 * @param units by heading, a column's unit or "none"
 * @param jobsAcross whether the columns are jobs, which are often just numbered
 * @param headerReason why the header's line is known, for {@code inspect}
 */
public record TableOptions(
        @Nullable Integer headerLine,
        @Nullable Character decimal,
        Map<String, String> units,
        boolean jobsAcross,
        String headerReason) {
    public TableOptions(
            @Nullable Integer headerLine, @Nullable Character decimal, Map<String, String> units, boolean jobsAcross) {
        this(headerLine, decimal, units, jobsAcross, "as --header-row says");
    }

    public TableOptions withHeaderLine(int line, String reason) {
        return new TableOptions(line, decimal, units, jobsAcross, reason);
    }
}

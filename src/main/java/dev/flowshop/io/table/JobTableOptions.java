package dev.flowshop.io.table;

import dev.flowshop.io.sheet.ColumnRole;
import dev.flowshop.io.text.RowLayout;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about the table of jobs.
 *
 * @param layout null to infer it from the headings
 * @param machines the machines in line order, or empty to infer them
 * @param ignored the headings of the columns to skip
 * @param columns the heading that {@code --column} gave for a role
 * @param lots whether a quantity makes one job of that many pieces
 * @param blankSkips whether a blank time skips the machine
 */
public record JobTableOptions(
        @Nullable RowLayout layout,
        List<String> machines,
        List<String> ignored,
        Map<ColumnRole, String> columns,
        boolean lots,
        boolean blankSkips) {}

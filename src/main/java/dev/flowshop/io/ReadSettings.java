package dev.flowshop.io;

import dev.flowshop.domain.Unit;
import dev.flowshop.io.date.DayMonthOrder;
import dev.flowshop.io.setup.PairOptions;
import dev.flowshop.io.sheet.ColumnRole;
import dev.flowshop.io.table.JobTableOptions;
import dev.flowshop.io.table.OtherColumns;
import dev.flowshop.io.table.TimeOptions;
import dev.flowshop.io.text.RowLayout;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The values of {@link ReadOptions}, for the readers. */
abstract class ReadSettings {
    @Nullable
    String instance;

    @Nullable
    String sheet;

    @Nullable
    RowLayout layout;

    @Nullable
    Path setups;

    @Nullable
    Path line;

    @Nullable
    Path forbidden;

    @Nullable
    Path shifts;

    @Nullable
    Path breaks;

    @Nullable
    Unit unit;

    @Nullable
    LocalDateTime startAt;

    @Nullable
    DateOrder dateOrder;

    @Nullable
    Character decimal;

    @Nullable
    Character delimiter;

    @Nullable
    Charset encoding;

    @Nullable
    Integer headerRow;

    @Nullable
    Consumer<String> notes;

    @Nullable
    Consumer<String> explanations;

    @Nullable
    Path jobs;

    @Nullable
    Boolean clockIsMinutesAndSeconds;

    boolean round;
    boolean severalLines;
    boolean strict;
    boolean lots;
    boolean blankSkips;
    List<String> machines = List.of();
    List<String> ignored = List.of();
    Map<ColumnRole, String> columns = Map.of();
    Map<String, String> columnUnits = Map.of();
    OtherColumns otherColumns = OtherColumns.NONE;
    PairOptions pairs = PairOptions.DEFAULTS;

    final void copyFrom(ReadSettings other) {
        instance = other.instance;
        sheet = other.sheet;
        layout = other.layout;
        setups = other.setups;
        line = other.line;
        forbidden = other.forbidden;
        shifts = other.shifts;
        breaks = other.breaks;
        unit = other.unit;
        startAt = other.startAt;
        dateOrder = other.dateOrder;
        decimal = other.decimal;
        delimiter = other.delimiter;
        encoding = other.encoding;
        headerRow = other.headerRow;
        notes = other.notes;
        round = other.round;
        explanations = other.explanations;
        jobs = other.jobs;
        clockIsMinutesAndSeconds = other.clockIsMinutesAndSeconds;
        strict = other.strict;
        pairs = other.pairs;
        lots = other.lots;
        blankSkips = other.blankSkips;
        columnUnits = other.columnUnits;
        otherColumns = other.otherColumns;
        severalLines = other.severalLines;
        machines = other.machines;
        ignored = other.ignored;
        columns = other.columns;
    }

    TimeOptions timeOptions() {
        return new TimeOptions(
                unit,
                startAt,
                dateOrder == null ? null : DayMonthOrder.valueOf(dateOrder.name()),
                round,
                clockIsMinutesAndSeconds);
    }

    JobTableOptions jobTableOptions() {
        return new JobTableOptions(layout, machines, ignored, columns, lots, blankSkips);
    }
}

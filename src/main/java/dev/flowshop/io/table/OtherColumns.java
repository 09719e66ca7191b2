package dev.flowshop.io.table;

import dev.flowshop.io.sheet.ColumnRole;
import dev.flowshop.io.sheet.Table;
import dev.flowshop.io.text.Messages;
import dev.flowshop.io.text.ReadLog;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The columns that {@code --column} names in tables other than that of the times, as with {@code setups.time}. */
public record OtherColumns(Map<Kind, Map<ColumnRole, String>> headings) {
    public static final OtherColumns NONE = new OtherColumns(Map.of());

    /** A table, and the fields that it has. */
    public enum Kind {
        JOBS(ColumnRole.OF_JOBS.toArray(ColumnRole[]::new)),
        SETUPS(ColumnRole.MACHINE, ColumnRole.FROM, ColumnRole.TO, ColumnRole.TIME),
        FORBIDDEN(ColumnRole.MACHINE, ColumnRole.FROM, ColumnRole.TO),
        LINE(
                ColumnRole.MACHINE,
                ColumnRole.BLOCKING,
                ColumnRole.BUFFER,
                ColumnRole.AVAILABLE_FROM,
                ColumnRole.MIN_WAIT,
                ColumnRole.MAX_WAIT,
                ColumnRole.PAUSABLE,
                ColumnRole.STATIONS,
                ColumnRole.STATION,
                ColumnRole.LINES,
                ColumnRole.PINNED),
        SHIFTS(
                ColumnRole.MACHINE,
                ColumnRole.STATION,
                ColumnRole.LINES,
                ColumnRole.DAYS,
                ColumnRole.BEGINNING,
                ColumnRole.END),
        BREAKS(ColumnRole.MACHINE, ColumnRole.STATION, ColumnRole.LINES, ColumnRole.BEGINNING, ColumnRole.END);

        @SuppressWarnings("ImmutableEnumChecker")
        private final ColumnRole[] roles;

        Kind(ColumnRole... roles) {
            this.roles = roles;
        }

        /** Such as {@code --column setups.time=Dauer}. */
        public String flag(ColumnRole role, String heading) {
            return Messages.flag("--column", id() + "." + role.id() + "=" + heading);
        }

        String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public OtherColumns with(String tableAndField, String heading) {
        int dot = tableAndField.indexOf('.');
        Kind kind = Messages.choose(Kind.values(), Kind::id, "table", tableAndField.substring(0, dot));
        Map<ColumnRole, String> ofKind = new TreeMap<>(headings.getOrDefault(kind, Map.of()));
        String field = tableAndField.substring(dot + 1);
        // The column of lines is called "line" in the tables that name one line per row.
        ofKind.put(
                Messages.choose(kind.roles, ColumnRole::id, "field", field.equalsIgnoreCase("line") ? "lines" : field),
                heading);
        Map<Kind, Map<ColumnRole, String>> all = new TreeMap<>(headings);
        all.put(kind, ofKind);
        return new OtherColumns(all);
    }

    /** The table with the named columns under their fields' usual headings. */
    public Table apply(Kind kind, Table table, ReadLog log) {
        log.markUsed("--column " + kind.id());
        Table renamed = table;
        for (var column : headings.getOrDefault(kind, Map.of()).entrySet()) {
            renamed =
                    renamed.withRole(new ColumnAssignment(table).take(column.getValue(), "--column"), column.getKey());
        }
        return renamed;
    }

    /** Throws an {@link IllegalArgumentException} if a column is named in a table that was not read. */
    public void checkUsed(ReadLog log) {
        for (Kind kind : headings.keySet()) {
            if (!log.wasUsed("--column " + kind.id())) {
                throw new IllegalArgumentException(
                        "--column names a column of the table \"%1$s\", but there is none. Give it with --%1$s."
                                .formatted(kind.id()));
            }
        }
    }
}

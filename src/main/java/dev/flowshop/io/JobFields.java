package dev.flowshop.io;

import static dev.flowshop.io.FlowShopFileException.quote;

import dev.flowshop.domain.Job;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads what a row says of a job besides its times, and collects the jobs. */
final class JobFields {
    /** A job's fields. Each is null if it was not given. */
    record Values(
            @Nullable String family,
            @Nullable BigDecimal release,
            @Nullable BigDecimal due,
            @Nullable BigDecimal weight,
            @Nullable Integer quantity) {
        static final Values NONE = new Values(null, null, null, null, null);
    }

    private final Table table;
    private final Columns columns;
    private final Times times;
    private final Map<String, Cell> places = new HashMap<>();
    private final List<Job> jobs = new ArrayList<>();
    private final List<String> unwanted = new ArrayList<>();

    JobFields(Table table, Columns columns, Times times) {
        this.table = table;
        this.columns = columns;
        this.times = times;
    }

    /** Takes the columns that options and headings give to these fields. */
    static Columns assign(Table table, Set<Field> fields, ReadOptions options, Consumer<Columns> beforeHeadings) {
        var columns = new Columns(table);
        options.ignored.forEach(name -> columns.take(name, "--ignore"));
        options.columns.forEach((field, name) -> columns.assign(field, columns.take(name, "--column")));
        beforeHeadings.accept(columns);
        columns.assignByHeading(fields);
        return columns;
    }

    void observe(Row row) {
        for (Field field : List.of(Field.RELEASE, Field.DUE, Field.WEIGHT, Field.QUANTITY)) {
            Cell cell = columns.filled(field, row);
            if (cell != null) {
                times.observe(table, cell);
            }
        }
    }

    /** Adds a row's values to those of the job's earlier rows, with which they must agree. */
    Values read(Row row, Values earlier) {
        return new Values(
                value(Field.FAMILY, row, earlier.family(), (heading, cell) -> cell.name()),
                value(Field.RELEASE, row, earlier.release(), (heading, cell) -> times.earliest(table, heading, cell)),
                value(Field.DUE, row, earlier.due(), (heading, cell) -> times.latest(table, heading, cell)),
                value(Field.WEIGHT, row, earlier.weight(), (heading, cell) -> weight(cell)),
                value(
                        Field.QUANTITY,
                        row,
                        earlier.quantity(),
                        (heading, cell) -> table.notation().count(cell)));
    }

    private BigDecimal weight(Cell cell) {
        BigDecimal weight = table.notation().number(cell).stripTrailingZeros();
        if (weight.signum() < 0 || weight.scale() > 3) {
            throw new IllegalArgumentException(
                    cell.quoted() + " is not a weight. Weights are 0 or more, with up to three decimals.");
        }
        return weight;
    }

    private <T> @Nullable T value(Field field, Row row, @Nullable T earlier, BiFunction<Heading, Cell, T> parser) {
        Heading heading = columns.get(field);
        Cell cell = columns.filled(field, row);
        if (heading == null || cell == null) {
            return earlier;
        }
        T value = table.at(cell, () -> parser.apply(heading, cell));
        if (earlier != null && !earlier.equals(value)) {
            throw table.error(
                    cell, "%s differs from the %s in an earlier row of this job.".formatted(cell.quoted(), field.id()));
        }
        return value;
    }

    /** Adds a job, or as many equal ones as its quantity says. */
    void add(String id, Cell place, List<BigDecimal> processing, Values values) {
        int quantity = Objects.requireNonNullElse(values.quantity(), 1);
        if (quantity > FileLimits.JOBS - jobs.size()) {
            throw table.error(place, FileLimits.exceeded(FileLimits.JOBS, "job") + " Each piece of a quantity is one.");
        }
        claim(id, place);
        if (quantity == 0) {
            unwanted.add(id);
        } else if (quantity > 1) {
            table.note("A quantity above 1 makes that many equal jobs, whose ids end in #1, #2 and so on.");
        }
        for (int piece = 1; piece <= quantity; piece++) {
            String name = quantity == 1 ? id : claim(id + "#" + piece, place);
            jobs.add(table.at(place, () -> build(name, processing, values)));
        }
    }

    private static Job build(String id, List<BigDecimal> processing, Values values) {
        Job job = Job.of(id, processing);
        job = values.family() == null ? job : job.withFamily(values.family());
        job = values.release() == null ? job : job.withRelease(values.release());
        job = values.due() == null ? job : job.withDue(values.due());
        return values.weight() == null ? job : job.withWeight(values.weight());
    }

    private String claim(String id, Cell place) {
        Cell earlier = places.put(id, place);
        if (earlier != null) {
            throw table.error(
                    place,
                    "The job on line %d has the id %s too. Give each its own.".formatted(earlier.line(), quote(id)));
        }
        return id;
    }

    List<Job> jobs() {
        if (!unwanted.isEmpty()) {
            table.note("Skipped the %s, with a quantity of 0.".formatted(Words.named("job", unwanted)));
        }
        return jobs;
    }
}

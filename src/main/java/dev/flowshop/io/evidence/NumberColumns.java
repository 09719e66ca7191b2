package dev.flowshop.io.evidence;

import dev.flowshop.domain.Unit;
import dev.flowshop.io.sheet.Cell;
import dev.flowshop.io.sheet.Heading;
import dev.flowshop.io.sheet.Labels;
import dev.flowshop.io.sheet.Row;
import dev.flowshop.io.sheet.Table;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Weighs, for each column of numbers that no heading or flag accounts for, whether it holds something other than times.
 */
public final class NumberColumns {
    /** With this weight of evidence a column is skipped. With less it stays a machine. Both raise a doubt. */
    public static final int CLEAR = 2;

    /** A pattern over fewer rows than this may be chance. */
    private static final int LEAST_ROWS = 3;

    private static final int SURE_ROWS = 5;
    private static final int OUT_OF_SCALE = 8;

    /** English ones count only at a heading's end, since "Pressure test" is a machine. */
    private static final Set<String> OTHER_AMOUNTS = Labels.setOf(
            "pallets boxes cartons cases bags rolls sheets panels batches lots containers bottles pairs tons"
                    + " hour flag plant site po waiting idle queue turnaround "
                    + "temp temperature count counts amount volume pressure speed rpm rate power energy mass"
                    + " height width"
                    + " length depth thickness diameter area density humidity age year month week shift score"
                    + " rating level grade class group rank"
                    + " position pos seq sequence order no nr num number code type profit revenue penalty"
                    + " margin percent pct yield demand stock"
                    + " units items parts workers operators staff capacity importance urgency slack tardiness"
                    + " lateness earliness completion flowtime"
                    + " makespan start end finished done target promise promised required needed dd rd");

    private static final Set<String> OTHER_UNITS =
            Labels.setOf("c f k kg g lb lbs mm cm km ml kw kwh bar psi eur usd celsius degrees");

    /** Pieces, due dates, days, priorities, weights, prices, temperatures and row numbers in some other languages. */
    private static final Set<String> FOREIGN_WORDS = Labels.setOf(
            "menge anzahl stuck stueck stk losgrosse termin liefertermin fallig faellig frist tage prioritat"
                    + " gewicht preis temperatur freigabe lfd pocet kusu kusy ks mnozstvi dodat dni dny"
                    + " priorita vaha cena teplota ilosc sztuk szt liczba"
                    + " priorytet waga poz lp quantite nombre echeance delai livraison jours priorite poids"
                    + " prix cantidad piezas unidades entrega plazo fecha"
                    + " dias prioridad peso precio temperatura quantidade qtd prazo pecas quantita pezzi"
                    + " scadenza consegna giorni aantal stuks dagen"
                    + " levertijd adet miktar teslim antal количество срок приоритет 数量 交期 納期 優先度 优先级");

    private static final Set<String> TIME_WORDS =
            Labels.setOf("time times duration zeit dauer cas czas temps duree tiempo tempo tijd");

    private final Table table;
    private final List<Heading> columns;

    /** By column, its values in the first rows, with NaN for a cell that is no plain number. */
    private final double[][] values;

    private final double[] medians;
    private final List<List<Cell>> cells;
    private final Map<String, Long> stems;
    private final long marked;

    /** Whether times are headed p, as in textbooks. Then r, d, w and q are release, due date, weight and quantity. */
    private final boolean usesSymbols;

    /** @param rows the first rows of jobs */
    public NumberColumns(Table table, List<Heading> columns, List<Row> rows) {
        this.table = table;
        this.columns = columns;
        cells = columns.stream()
                .map(column ->
                        rows.stream().map(row -> row.cell(column.index())).toList())
                .toList();
        values = cells.stream()
                .map(column ->
                        column.stream().mapToDouble(NumberColumns::roughValue).toArray())
                .toArray(double[][]::new);
        medians = Stream.of(values)
                .mapToDouble(column -> median(DoubleStream.of(column)))
                .toArray();
        stems = columns.stream()
                .collect(Collectors.groupingBy(column -> Labels.stem(column.name()), Collectors.counting()));
        usesSymbols = columns.stream().anyMatch(column -> column.name().matches("p_?[ij]?|[pP]_?[ij]?_?[0-9]+_?[ij]?"));
        marked = columns.stream().filter(this::isMarkedAsTime).count();
    }

    private static double roughValue(Cell cell) {
        return cell.text().matches("[0-9]{1,18}([.,][0-9]{1,18})?")
                ? Double.parseDouble(cell.text().replace(',', '.'))
                : Double.NaN;
    }

    /** Of those above 0, or NaN. */
    private static double median(DoubleStream numbers) {
        double[] sorted = numbers.filter(number -> number > 0).sorted().toArray();
        return sorted.length == 0 ? Double.NaN : sorted[(sorted.length - 1) / 2];
    }

    /** The evidence that the column at this index is no machine. */
    public Evidence against(int index) {
        Heading column = columns.get(index);
        var evidence = new Evidence();
        if (columns.size() == 1 || isMarkedAsTime(column)) {
            return evidence;
        }
        long otherWords = table.hasHeader() ? otherWords(column) : 0;
        if (otherWords == 0 && table.hasHeader() && Labels.isMachineHeading(column.name())) {
            return evidence;
        }
        evidence.add(otherWords > 0, (int) otherWords, "its heading names something else");
        evidence.add(
                marked >= 2 && (otherWords > 0 || 2 * marked >= columns.size()),
                1,
                "it is not headed like the other times");
        weighValues(index, evidence);
        return evidence;
    }

    private void weighValues(int index, Evidence evidence) {
        int rows = values[index].length;
        evidence.add(
                rows >= LEAST_ROWS && Labels.countUp(cells.get(index)), rows >= SURE_ROWS ? CLEAR : 1, "it counts up");
        evidence.add(
                index == 0 && !table.hasHeader() && isShuffledNumbering(values[index]),
                1,
                "it holds each row's number once");
        double typical = median(IntStream.range(0, medians.length)
                .filter(other -> other != index)
                .mapToDouble(other -> medians[other]));
        boolean isOutOfScale = rows > 1 && medians[index] >= OUT_OF_SCALE * typical;
        evidence.add(isOutOfScale, 1, "its numbers are far above the others");
        evidence.add(
                !isOutOfScale && looksLikeDueDates(index),
                1,
                "it is at least the sum of the others, as a due date would be");
        evidence.add(
                rows >= LEAST_ROWS && typical >= OUT_OF_SCALE / 2.0 && isZeroOrOne(values[index]),
                1,
                "it holds only 0 and 1");
    }

    private static boolean isShuffledNumbering(double[] numbers) {
        double[] sorted = DoubleStream.of(numbers).sorted().toArray();
        return numbers.length > LEAST_ROWS
                && !Arrays.equals(numbers, sorted)
                && IntStream.range(0, sorted.length).allMatch(row -> sorted[row] == row + 1);
    }

    private static boolean isZeroOrOne(double[] numbers) {
        return DoubleStream.of(numbers).allMatch(number -> number == 0 || number == 1)
                && DoubleStream.of(numbers).distinct().count() == 2;
    }

    /** By a unit, by a word such as "time", or as one of a series such as M1 and M2. */
    private boolean isMarkedAsTime(Heading column) {
        if (!table.hasHeader() || column.unit() == Unit.DAYS) {
            return false;
        }
        boolean saysTime = column.unit() != null
                || column.name().matches("p_?[ij]?")
                || column.words().stream().anyMatch(word -> TIME_WORDS.contains(plain(word)));
        String stem = Labels.stem(column.name());
        boolean isInSeries = stems.getOrDefault(stem, 0L) > 1;
        return (isInSeries && stem.contains("#")) || ((saysTime || isInSeries) && otherWords(column) == 0);
    }

    private long otherWords(Heading column) {
        if (usesSymbols && column.key().matches("[rdwq][ij]?|[cm][ij]")) {
            return 1;
        }
        List<String> words = column.words().stream()
                .map(NumberColumns::plain)
                .filter(word -> !TIME_WORDS.contains(word))
                .toList();
        int last = words.size() - 1;
        int head = last > 0 && OTHER_UNITS.contains(words.get(last)) ? last - 1 : last;
        boolean endsInAmount = head >= 0 && !words.contains("to") && OTHER_AMOUNTS.contains(words.get(head));
        boolean hasOtherUnit = head < last && words.get(last).length() > 1;
        return words.stream().filter(FOREIGN_WORDS::contains).count() + (endsInAmount ? 1 : 0) + (hasOtherUnit ? 1 : 0);
    }

    /** With no accents. */
    private static String plain(String word) {
        return Normalizer.normalize(word.replace("ß", "ss"), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "");
    }

    private boolean looksLikeDueDates(int index) {
        int rows = values[index].length;
        return (index == 0 || index == columns.size() - 1)
                && columns.size() > 2
                && rows >= LEAST_ROWS
                && IntStream.range(0, rows)
                        .allMatch(row -> 2 * values[index][row]
                                >= Stream.of(values)
                                        .mapToDouble(column -> column[row])
                                        .sum());
    }
}

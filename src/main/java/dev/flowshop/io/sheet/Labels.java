package dev.flowshop.io.sheet;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells from its words whether a text is the name of a machine or a job, and whether several names form a series. */
public final class Labels {
    private static final int LONGEST_LABEL = 200;
    private static final Pattern BETWEEN_WORDS =
            Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\p{N})");
    private static final Set<String> FILLERS = setOf("in of the");

    private static final Set<String> MACHINE_WORDS =
            setOf("machine machines mach mc station stations stage stages workstation workcenter workcentre"
                    + " resource processor"
                    + " operation step process maschine máquina maquina macchina maszyna stroj makine mesin");

    private static final Set<String> JOB_WORDS = setOf(
            "job jobs order orders task tasks part parts product products item items lot batch article sku workpiece"
                    + " auftrag zakazka zakázka zlecenie commande pedido orden ordine tarefa trabajo tarea"
                    + " tâche teil bauteil piece pièce pieza peça model");

    /** Without the endings in {@link #ENDING}. */
    private static final Set<String> PROCESS_WORDS = setOf(
            "anneal assembl assembly bak bend bind blast blend bor bottl cast clean cnc coat cook cool cur cut cutt"
                    + " deburr dispatch dr drill dry dy extrud ferment fill finish fold forg form freez furnac"
                    + " glaz glu grind hon inspect inspection iron kiln label"
                    + " laminat laser lath machin mill mix mold mould oven pack packag paint plan plat polish"
                    + " press print proof prov punch rins roast roll sand saw"
                    + " seal sew shap slic solder spray stamp steriliz stitch temper test trim turn varnish"
                    + " wash weld wind wrap qa qc drehen bohren fräsen sägen schleifen schweißen lackieren"
                    + " montag corte costura pintura");

    private static final Pattern ROMAN = Pattern.compile("[IVX]{1,5}");
    private static final Pattern ENDING = Pattern.compile("(?<=..)(ing|er|e)$");

    private Labels() {}

    public static Set<String> setOf(String words) {
        return Set.of(words.split(" "));
    }

    /** In lower case. A very long text is no label, and has none. */
    public static List<String> words(String text) {
        return text.length() > LONGEST_LABEL
                ? List.of()
                : BETWEEN_WORDS
                        .splitAsStream(text)
                        .map(Heading::keyOf)
                        .filter(word -> !word.isEmpty() && !FILLERS.contains(word))
                        .toList();
    }

    /** Whether it has a word such as "machine" or "stage". */
    public static boolean saysMachine(String text) {
        return words(text).stream().anyMatch(MACHINE_WORDS::contains);
    }

    /** Whether it has a word such as "job" or "order". */
    public static boolean saysJob(String text) {
        return words(text).stream().anyMatch(JOB_WORDS::contains);
    }

    /** Such as "Machine 2", "M2" or "Grinding". */
    public static boolean isMachineName(String text) {
        return saysMachine(text)
                || stem(text).equals("m#")
                || words(text).stream().anyMatch(Labels::isProcess);
    }

    /** Such as "Order 7" or "J7". */
    public static boolean isJobName(String text) {
        return (saysJob(text) && words(text).size() > 1 && !saysMachine(text))
                || stem(text).equals("j#");
    }

    public static boolean isProcess(String word) {
        return PROCESS_WORDS.contains(word)
                || PROCESS_WORDS.contains(ENDING.matcher(word).replaceFirst(""));
    }

    /**
     * As {@link #isMachineName}, or such as "Op 10" or "Threading". Jobs may be called so too, but rarely across the
     * top.
     */
    public static boolean isMachineHeading(String text) {
        return isMachineName(text)
                || stem(text).equals("op#")
                || (words(text).size() == 1 && Heading.keyOf(text).matches(".{4,}ing"));
    }

    /** What the names of a series share: "m#" for M1 and M12, and "?" for single letters and Roman numerals. */
    public static String stem(String text) {
        String key = Heading.keyOf(text);
        if (ROMAN.matcher(text).matches()) {
            return "?";
        }
        return key.length() == 1 && Character.isLetter(key.charAt(0)) ? "?" : key.replaceAll("[0-9]+", "#");
    }

    /** Whether they are whole numbers that rise by 1, at least two of them. */
    public static boolean countUp(List<Cell> cells) {
        return cells.size() > 1
                && cells.stream().allMatch(cell -> cell.text().matches("[0-9]{1,18}"))
                && IntStream.range(1, cells.size())
                        .allMatch(i -> Long.parseLong(cells.get(i).text())
                                == Long.parseLong(cells.get(i - 1).text()) + 1);
    }
}

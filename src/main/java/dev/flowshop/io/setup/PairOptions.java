package dev.flowshop.io.setup;

/**
 * What the user has settled about setups and forbidden pairs. An empty text leaves it to the evidence.
 *
 * @param families {@code exact} or {@code ids}
 * @param reverse {@code same} or {@code none}
 */
public record PairOptions(String families, String reverse) {
    public static final PairOptions DEFAULTS = new PairOptions("", "");
}

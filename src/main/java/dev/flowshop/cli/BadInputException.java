package dev.flowshop.cli;

import java.util.function.Supplier;

/** A mistake of the user's, shown as one message. */
final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    BadInputException(String message) {
        super(message);
    }

    /** Runs an action whose {@link IllegalArgumentException} can only be about what the user typed. */
    static <T> T check(Supplier<T> action) {
        try {
            return action.get();
        } catch (IllegalArgumentException e) {
            throw new BadInputException(String.valueOf(e.getMessage()));
        }
    }
}

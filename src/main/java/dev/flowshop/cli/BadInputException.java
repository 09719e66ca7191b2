package dev.flowshop.cli;

import dev.flowshop.benchmark.campaign.CampaignException;
import dev.flowshop.io.FlowShopFileException;
import java.util.function.Supplier;

/** A mistake of the user's, shown as one message. */
final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    BadInputException(String message) {
        super(message);
    }

    static boolean isForTheUser(Throwable failure) {
        return failure instanceof BadInputException
                || failure instanceof FlowShopFileException
                || failure instanceof CampaignException;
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

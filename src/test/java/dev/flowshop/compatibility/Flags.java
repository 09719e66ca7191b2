package dev.flowshop.compatibility;

import dev.flowshop.cli.Main;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Describes the arguments of each subcommand, one per text line. */
final class Flags {
    static final String REQUIRED = ", required";

    private Flags() {}

    /** Prints the description of the classes on the class path: the baseline of a new release. */
    public static void main(String[] args) {
        System.out.print(ofCommandLine().toText());
    }

    static Api ofCommandLine() {
        var api = new Api();
        wholeCommandLine().getSubcommands().forEach((name, command) -> {
            List<String> facts = new ArrayList<>();
            for (OptionSpec option : command.getCommandSpec().options()) {
                for (String flag : option.names()) {
                    facts.add(flag + usage(option));
                }
            }
            command.getCommandSpec()
                    .positionalParameters()
                    .forEach(parameter -> facts.add("argument " + parameter.index() + usage(parameter)));
            api.add("flowshop " + name, facts);
        });
        return api;
    }

    private static String usage(ArgSpec argument) {
        return ": arity " + argument.arity()
                + (argument.isMultiValue() ? ", repeatable" : "")
                + (argument.splitRegex().isEmpty() ? "" : ", split at \"" + argument.splitRegex() + "\"")
                + (argument.required() ? REQUIRED : "");
    }

    /** With no arguments, it has every subcommand. */
    private static CommandLine wholeCommandLine() {
        try {
            Method build =
                    Main.class.getDeclaredMethod("commandLine", PrintWriter.class, PrintWriter.class, String[].class);
            build.setAccessible(true);
            var unused = new PrintWriter(new StringWriter());
            return (CommandLine) build.invoke(null, unused, unused, new String[0]);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}

package dev.baton.manager.cli.common;

import dev.baton.manager.text.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.TypeConversionException;

/** Reads the values that options take. All amounts are above zero. */
public final class OptionValues {
    private static final Pattern SECONDS = Pattern.compile("\\d*\\.?\\d+(?:e[-+]?\\d{1,2})?");
    private static final Pattern BYTES = Pattern.compile("(\\d+)(?:([kmg])(?:i?b)?)?");

    private OptionValues() {}

    /** A parser that reads each enum by its constants' names, in any case. */
    public static CommandLine parser(Object command, List<Class<?>> subcommands) {
        CommandLine parser = new CommandLine(command);
        subcommands.forEach(parser::addSubcommand);
        registerEnums(parser);
        return parser.setExpandAtFiles(false).setColorScheme(Help.defaultColorScheme(Help.Ansi.OFF));
    }

    private static void registerEnums(CommandLine parser) {
        for (OptionSpec option : parser.getCommandSpec().options()) {
            if (option.type().isEnum()) {
                registerEnum(parser, option.type());
            }
        }
        parser.getSubcommands().values().forEach(OptionValues::registerEnums);
    }

    private static <E> void registerEnum(CommandLine parser, Class<E> type) {
        parser.registerConverter(type, oneOf(type.getEnumConstants()));
    }

    private static <E> ITypeConverter<E> oneOf(E[] choices) {
        List<String> names =
                Stream.of(choices).map(choice -> Words.name((Enum<?>) choice)).toList();
        return text -> {
            int index = names.indexOf(text.toLowerCase(Locale.ROOT));
            require(index >= 0, text, "one of " + String.join(", ", names));
            return choices[index];
        };
    }

    public static final class Seconds implements ITypeConverter<Duration> {
        @Override
        public Duration convert(String text) {
            String expected = "a number of seconds above 0";
            require(SECONDS.matcher(text).matches(), text, expected);
            return Duration.ofNanos(positive(new BigDecimal(text).movePointRight(9), text, expected));
        }
    }

    public static final class Speed implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            if (text.equalsIgnoreCase("max")) {
                return Double.POSITIVE_INFINITY;
            }
            require(SECONDS.matcher(text).matches() && Double.parseDouble(text) > 0, text, "a number above 0, or max");
            return Double.valueOf(text);
        }
    }

    public static final class Bytes implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            String expected = "a size above 0, such as 500k or 128M";
            Matcher size = BYTES.matcher(text.toLowerCase(Locale.ROOT));
            require(size.matches(), text, expected);
            int power = size.group(2) == null ? 0 : 1 + "kmg".indexOf(size.group(2));
            return positive(
                    new BigDecimal(size.group(1))
                            .multiply(BigDecimal.valueOf(1024).pow(power)),
                    text,
                    expected);
        }
    }

    public static final class Count implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            String expected = "a whole number above 0";
            require(text.matches("\\d+"), text, expected);
            return positive(new BigDecimal(text), text, expected);
        }
    }

    /** An amount too large to hold means the same as the largest that can be held. */
    private static long positive(BigDecimal amount, String text, String expected) {
        require(amount.signum() > 0, text, expected);
        return amount.min(BigDecimal.valueOf(Long.MAX_VALUE))
                .setScale(0, RoundingMode.UP)
                .longValueExact();
    }

    private static void require(boolean condition, String text, String expected) {
        if (!condition) {
            throw new TypeConversionException("expected " + expected + ", but found `" + text + "`");
        }
    }
}

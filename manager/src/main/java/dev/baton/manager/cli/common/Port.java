package dev.baton.manager.cli.common;

import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a port to listen on, where 0 means any that is free. */
public final class Port implements ITypeConverter<Integer> {
    private static final int HIGHEST = 65_535;

    @Override
    public Integer convert(String text) {
        if (!text.matches("\\d{1,5}") || Integer.parseInt(text) > HIGHEST) {
            throw new TypeConversionException("expected a port from 0 to " + HIGHEST + ", but found `" + text + "`");
        }
        return Integer.valueOf(text);
    }
}

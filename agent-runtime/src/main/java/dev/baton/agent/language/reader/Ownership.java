package dev.baton.agent.language.reader;

import dev.baton.agent.language.syntax.Word;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;

/**
 * Whom the private things of an unfactored task belong to. Empty in the other dialects.
 *
 * @param objects the owner of each private object, as its block names it
 * @param symbols the private predicates and functions, by name
 */
public record Ownership(Map<String, Word> objects, Map<String, PrivateSymbol> symbols) {
    /**
     * A symbol declared in {@code (:private ?agent - type ...)}.
     *
     * @param owners the objects of that type
     * @param position which argument names a fact's owner, if any does
     */
    public record PrivateSymbol(Word name, Set<String> owners, OptionalInt position) {}
}

package dev.baton.manager.lab.generate;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;

/** A two-way connection between places, which are numbered from 0. */
record Link(int from, int to) {
    /** For each place that the links touch, those next to it, as a set such as <code>{city1 city3}</code>. */
    static Map<Integer, String> neighbours(List<Link> links, String kind) {
        Map<Integer, TreeSet<Integer>> next = new TreeMap<>();
        for (Link link : links) {
            next.computeIfAbsent(link.from, unused -> new TreeSet<>()).add(link.to);
            next.computeIfAbsent(link.to, unused -> new TreeSet<>()).add(link.from);
        }
        Map<Integer, String> sets = new TreeMap<>();
        next.forEach((place, others) -> sets.put(place, ProblemText.set(kind, others)));
        return sets;
    }
}

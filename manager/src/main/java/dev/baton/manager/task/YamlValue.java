package dev.baton.manager.task;

import dev.baton.agent.language.syntax.Diagnostics;
import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.language.syntax.SourceFile;
import dev.baton.agent.language.syntax.SpellingHints;
import dev.baton.agent.language.syntax.Word;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** A part of a YAML file that knows its place. Scalars stay text, so an agent may be called {@code no} or {@code 007}. */
record YamlValue(SourceFile file, Node node) {
    static InputException error(SourceFile file, Mark place, String message) {
        return file.error(file.text().offsetByCodePoints(0, place.getIndex()), message);
    }

    InputException error(String message) {
        return error(file, node.getStartMark(), message);
    }

    String text() {
        if (node instanceof ScalarNode scalar) {
            return scalar.getValue();
        }
        throw error("expected a single value");
    }

    List<YamlValue> items() {
        if (node instanceof SequenceNode list && !list.getValue().isEmpty()) {
            return list.getValue().stream()
                    .map(item -> new YamlValue(file, item))
                    .toList();
        }
        throw error("expected a list, whose entries start with `- `");
    }

    /** The value of a key, which may be written in any case. A key with nothing after it counts as absent. */
    Optional<YamlValue> find(String key) {
        return entries().stream()
                .filter(entry -> Word.fold(keyOf(entry).text()).equals(key))
                .map(NodeTuple::getValueNode)
                .filter(value -> !value.getTag().equals(Tag.NULL))
                .map(value -> new YamlValue(file, value))
                .findFirst();
    }

    YamlValue get(String key) {
        return find(key).orElseThrow(() -> error("`" + key + "` is missing here"));
    }

    /** Throws for every key that is unknown or repeated. */
    void allowOnly(String... keys) {
        List<String> allowed = List.of(keys);
        Diagnostics diagnostics = new Diagnostics();
        Set<String> seen = new HashSet<>();
        for (NodeTuple entry : entries()) {
            YamlValue key = keyOf(entry);
            if (!allowed.contains(Word.fold(key.text()))) {
                String fix = SpellingHints.suggest(key.text(), allowed);
                diagnostics.report(key.error("unknown key `" + key.text() + "`"
                        + (fix.isEmpty() ? "; the keys here are " + String.join(", ", allowed) : fix)));
            } else if (!seen.add(Word.fold(key.text()))) {
                diagnostics.report(key.error("`" + key.text() + "` is given twice; remove one of the two"));
            }
        }
        diagnostics.stopOnErrors();
    }

    private YamlValue keyOf(NodeTuple entry) {
        return new YamlValue(file, entry.getKeyNode());
    }

    private List<NodeTuple> entries() {
        if (node instanceof MappingNode mapping) {
            return mapping.getValue();
        }
        throw error("expected lines of `key: value`");
    }
}

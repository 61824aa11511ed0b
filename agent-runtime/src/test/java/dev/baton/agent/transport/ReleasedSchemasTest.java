package dev.baton.agent.transport;

import static org.apache.avro.SchemaCompatibility.checkReaderWriterCompatibility;
import static org.apache.avro.SchemaNormalization.parsingFingerprint64;
import static org.apache.avro.SchemaNormalization.toParsingForm;
import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.schema.Answer;
import dev.baton.schema.Assignment;
import dev.baton.schema.Cancel;
import dev.baton.schema.Envelope;
import dev.baton.schema.News;
import dev.baton.schema.Overview;
import dev.baton.schema.Query;
import dev.baton.schema.RoleFile;
import dev.baton.schema.Savings;
import dev.baton.schema.Stage;
import dev.baton.schema.Strategy;
import dev.baton.schema.Submission;
import dev.baton.schema.Survey;
import dev.baton.schema.TaskRecord;
import dev.baton.schema.TaskStatus;
import dev.baton.schema.TimeSpent;
import dev.baton.schema.TraceEntry;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.message.BinaryMessageDecoder;
import org.apache.avro.message.BinaryMessageEncoder;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What a release has sent or stored must stay readable. {@code -Dbaton.pin} adds the present schemas to those kept. */
class ReleasedSchemasTest {
    private static final Path FOLDER = Path.of("../schemas/src/main/resources/dev/baton/schema/released");

    /** The records that travel or are stored on their own. All others are parts of these. */
    private static final Map<String, Schema> PRESENT = Stream.of(
                    Envelope.getClassSchema(),
                    Assignment.getClassSchema(),
                    Cancel.getClassSchema(),
                    News.getClassSchema(),
                    Query.getClassSchema(),
                    Answer.getClassSchema(),
                    TraceEntry.getClassSchema(),
                    Submission.getClassSchema(),
                    TaskRecord.getClassSchema())
            .collect(Collectors.toMap(Schema::getFullName, Function.identity()));

    /** Among the tests' resources only. It has fewer fields and symbols, one field more, and a narrower seed. */
    private static final long IMAGINED_ASSIGNMENT = 0x786ed0c040f56032L;

    @BeforeAll
    static void pinIfAsked() throws IOException {
        if (Boolean.getBoolean("baton.pin")) {
            Files.createDirectories(FOLDER);
            for (Schema schema : PRESENT.values()) {
                Files.writeString(fileOf(schema), toParsingForm(schema) + "\n");
            }
        }
    }

    @Test
    void thePresentSchemasAreKeptForLaterReleases() {
        assertThat(PRESENT.values().stream().map(ReleasedSchemasTest::fileOf))
                .as("after a change to a schema, run this test with -Dbaton.pin, and keep the files of every release")
                .allMatch(Files::exists);
    }

    @Test
    void everyKeptSchemaIsUnchangedAndResolvesToThePresentOne() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            assertThat(files.toList()).isNotEmpty().allSatisfy(file -> {
                Schema written = new Schema.Parser().parse(file.toFile());
                assertThat(fileOf(written)).isEqualTo(file);
                assertThat(checkReaderWriterCompatibility(PRESENT.get(written.getFullName()), written)
                                .getResult()
                                .getIncompatibilities())
                        .as("what keeps %s from being read", file.getFileName())
                        .isEmpty();
            });
        }
    }

    @Test
    void aMessageOfAnEarlierReleaseIsReadWithTheDefaultsOfLaterFields() throws Exception {
        Schema earlier = ReleasedSchemas.find(Assignment.getClassSchema(), IMAGINED_ASSIGNMENT)
                .orElseThrow();
        byte[] message = encode(earlier, """
                {"task": "t", "attempt": 1, "roster": ["ann", "bob"], "agent": 1,
                 "domain": {"name": "d", "text": "(d)"}, "problem": {"name": "p", "text": "(p)"},
                 "openWorld": false, "purpose": "SOLVE", "strategy": "FORWARD", "seed": 7,
                 "limits": {"nesting": 1, "groundActions": 2, "formulaSize": 3},
                 "sinceRemoved": "skipped", "withView": true}
                """);

        Assignment role =
                (Assignment) new AvroCodec(Cancel.getClassSchema(), Assignment.getClassSchema()).decode(message);

        assertThat(role.getRoster()).isEqualTo(List.of("ann", "bob"));
        assertThat(role.getProblem()).isEqualTo(new RoleFile("p", "(p)"));
        assertThat(role.getStrategy()).isEqualTo(Strategy.FORWARD);
        assertThat(role.getSeed()).isEqualTo(7);
        assertThat(role.getWithView()).isTrue();
        assertThat(role.getSavings()).isEqualTo(new Savings(true, true));
        assertThat(role.getImprovement()).isNull();
    }

    @Test
    void aClientOfTheFirstReleaseGetsAnswersThatItsOwnSchemaReads() throws IOException {
        Schema query = ReleasedSchemas.find(Query.getClassSchema(), 0x01e093e382a6c8eaL)
                .orElseThrow();
        byte[] survey = encode(query, """
                {"client": "c", "number": 1, "body": {"dev.baton.schema.Survey": {}}}""");
        Schema answer = ReleasedSchemas.ofAnswerTo(survey).orElseThrow();
        TaskStatus damaged = new TaskStatus(
                "t",
                "tea",
                0L,
                List.of("ann"),
                Stage.DAMAGED,
                "a flipped bit",
                "",
                1,
                0,
                null,
                0L,
                new TimeSpent(1L, 2L, 3L));

        byte[] sent = AvroCodec.encodeAs(answer, new Answer(1L, new Overview(List.of(), List.of(damaged))));

        GenericRecord read = new BinaryMessageDecoder<GenericRecord>(GenericData.get(), answer).decode(sent);
        assertThat(read.toString()).contains("AGENT_FAILED", "a flipped bit").doesNotContain("timeSpent");
        assertThat(ReleasedSchemas.ofAnswerTo(
                        new AvroCodec(Query.getClassSchema()).encode(new Query("c", 1L, new Survey()))))
                .isEmpty();
    }

    private static byte[] encode(Schema schema, String json) throws IOException {
        Object record =
                new GenericDatumReader<>(schema).read(null, DecoderFactory.get().jsonDecoder(schema, json));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new BinaryMessageEncoder<>(GenericData.get(), schema).encode(record, bytes);
        return bytes.toByteArray();
    }

    private static Path fileOf(Schema schema) {
        return FOLDER.resolve(ReleasedSchemas.fileName(schema, parsingFingerprint64(schema)));
    }
}

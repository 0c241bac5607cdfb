package org.winrate.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.winrate.app.Commands;
import org.winrate.app.command.Command;
import org.winrate.app.command.CommandUsage;
import org.winrate.app.parameter.Arguments;
import org.winrate.app.parameter.Parameter;
import org.winrate.app.problem.Mention;
import org.winrate.app.problem.Wording;

/** Checks that apply to every command, driven by its declaration. */
class DeclarationsTest {
    static List<CommandUsage> usages() {
        return Main.usages();
    }

    static Stream<Command> commands() {
        return Commands.all();
    }

    @ParameterizedTest
    @MethodSource("usages")
    void bothParsersReadPlainFlagsAlike(CommandUsage usage) {
        List<String> args = usage.parameters().stream()
                .flatMap(parameter -> Stream.of(Wording.FLAGS.of(parameter), "\"a, b\"=" + parameter.name())
                        .limit(parameter.takesValue() ? 2 : 1)
                        .skip(parameter.name().equals(Mention.FILE) ? 1 : 0))
                .toList();
        assertThat(PlainFlagParser.read(usage, args)).isPresent().isEqualTo(new PicocliParser(usage).parse(args));
    }

    @ParameterizedTest
    @MethodSource("usages")
    void helpHasExamplesAndEachDefault(CommandUsage usage) {
        String help = Run.of(usage.name() + " --help").prose();
        assertThat(help).contains("Examples: winrate " + usage.name()).doesNotContain("%%");
        Arguments none = new Arguments(Map.of(), name -> InputStream.nullInputStream());
        for (Parameter<?> parameter : usage.parameters()) {
            parameter.defaultText().ifPresent(typed -> {
                assertThat(help.replace(" ", "")).contains("Default:" + typed);
                assertThat(none.get(parameter)).isNotNull();
            });
        }
        assertThat(Run.of("--help").prose()).contains(usage.summary());
    }

    /** Returns a command's examples, with any output going to the folder. One that names a file is kept only if the project has it. */
    static List<String> runnableExamples(Command command, Path folder) {
        return command.usage().examples().stream()
                .map(example -> example.replace("examples/", "../examples/"))
                .filter(example -> example.contains("examples/") || !example.matches(".*\\.(txt|csv).*"))
                .map(example -> command.usage().name() + " " + example.replace("--out ", "--out " + folder + "/"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void theExamplesWorkAndAChartIsOfferedOnlyIfOneOfThemHasIt(Command command, @TempDir Path folder) {
        Path plot = folder.resolve("a.svg");
        List<String> lines = runnableExamples(command, folder);
        assertThat(lines)
                .isNotEmpty()
                .allSatisfy(line -> assertThat(Run.of(line).prose()).isNotBlank());
        assertThat(lines.stream()
                        .anyMatch(line -> Run.of(line + " --plot " + plot).status() == 0))
                .isEqualTo(Run.of(command.usage().name() + " --help").out().contains("--plot"));
    }
}

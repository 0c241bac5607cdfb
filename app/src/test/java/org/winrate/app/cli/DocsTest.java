package org.winrate.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.winrate.app.Commands;
import org.winrate.app.command.CommandUsage;
import org.winrate.app.parameter.Parameter;
import org.winrate.app.problem.Wording;

/** Runs the commands and the Java that the docs show, and checks their fields and links, so that they cannot go stale. */
class DocsTest {
    private static final Path ROOT = Path.of("..");
    private static final Pattern COMMAND =
            Pattern.compile("(?ms)^\\$ (?:\\./)?winrate ([^\\n]*)\\n(.*?)\\n*(?=^\\$ |^```)");
    private static final Pattern JAVA = Pattern.compile("(?s)```java\\n(.*?)```|<pre>\\{@code\\n(.*?) \\* }</pre>");
    /** A statement, and the value that its comment shows after an equals sign, up to any semicolon. */
    private static final Pattern SHOWN_VALUE = Pattern.compile("(?m)^(.*); +// = ([^;\\n]*).*$");

    /** A fenced block, or a line of an indented one. */
    private static final Pattern CODE_BLOCK = Pattern.compile("(?ms)^```.*?^```|^ {4}[^\\n]*");

    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");
    /** The file and the anchor of a link or a picture that is not a full URL. Either may be empty. */
    private static final Pattern RELATIVE_LINK = Pattern.compile("]\\((?![a-z]+:)([^)#]*)#?([^)]*)\\)");
    /** The rows of a table that gives the meaning of output fields. */
    private static final Pattern FIELD_TABLE = Pattern.compile("(?m)^\\| Field \\| Meaning \\|\\n((?:\\|.*\\n)+)");

    private static final String IMPORTS = Stream.concat(
                    Stream.of("java.io", "java.math", "java.nio.file", "java.util", "org.winrate"),
                    Stream.of(
                                    "arms",
                                    "records.arms",
                                    "constants",
                                    "design",
                                    "forecast",
                                    "inference",
                                    "match",
                                    "records.match",
                                    "money",
                                    "optimal",
                                    "outcome",
                                    "passage",
                                    "records",
                                    "records.remark",
                                    "rule",
                                    "simulation")
                            .map(name -> "org.winrate." + name))
            .map(name -> "import " + name + ".*;")
            .collect(Collectors.joining());

    private static String read(Predicate<Path> wanted) throws IOException {
        StringBuilder all = new StringBuilder();
        for (String start : List.of("README.md", "docs", "core/src/main", "records/src/main")) {
            try (Stream<Path> files = Files.walk(ROOT.resolve(start))) {
                for (Path file : files.filter(wanted).sorted().toList()) {
                    all.append(Files.readString(file).replace("examples/", "../examples/"));
                }
            }
        }
        return all.toString();
    }

    private static String manual() throws IOException {
        return read(file -> file.toString().endsWith(".md"));
    }

    static Stream<Arguments> commands() throws IOException {
        return COMMAND.matcher(manual()).results().map(shown -> Arguments.of(shown.group(1), shown.group(2)));
    }

    /** A line of three dots stands for any text. */
    @ParameterizedTest
    @MethodSource("commands")
    void eachCommandPrintsWhatIsShown(String line, String shown) {
        String pattern = Stream.of(shown.split("(?m)^\\.\\.\\.$", -1))
                .map(part -> Pattern.quote(part.strip().replaceAll("\\s+", " ")))
                .collect(Collectors.joining(".*"));
        Run run = Run.of(line);
        // A test says how long it will take on standard error, and its exit status is its decision.
        String printed = line.startsWith("test ") ? (run.err() + run.out()).replaceAll("\\s+", " ") : run.prose();
        assertThat(printed.strip()).matches(pattern);
    }

    @Test
    void theJavaInTheManualAndInEachPackageGivesTheValuesShown(@TempDir Path folder) throws Exception {
        List<String> snippets = JAVA.matcher(manual() + read(file -> file.endsWith("package-info.java")))
                .results()
                .map(found ->
                        found.group(1) != null ? found.group(1) : found.group(2).replaceAll("(?m)^ \\*", ""))
                .toList();
        assertThat(snippets).hasSizeGreaterThan(12);
        assertThat(snippets)
                .as("a figure with no equals sign goes unchecked")
                .noneMatch(Pattern.compile("// \\d").asPredicate());
        List<String> compared = new ArrayList<>();
        BiConsumer<Object, String> check = (value, shown) -> {
            assertThat(asShown(value, shown)).isEqualTo(shown);
            compared.add(shown);
        };
        String methods = IntStream.range(0, snippets.size())
                .mapToObj(i -> "public static void m" + i
                        + "(java.util.function.BiConsumer<Object, String> check) throws Exception {\n"
                        + SHOWN_VALUE.matcher(snippets.get(i)).replaceAll("check.accept($1, \"$2\");") + "}\n")
                .collect(Collectors.joining());
        Path source =
                Files.writeString(folder.resolve("Shown.java"), IMPORTS + "public class Shown {\n" + methods + "}");
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        errors,
                        "-proc:none",
                        "-encoding",
                        "UTF-8",
                        "-cp",
                        System.getProperty("java.class.path"),
                        source.toString());
        assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            for (Method method : loader.loadClass("Shown").getDeclaredMethods()) {
                if (!method.isSynthetic()) {
                    method.invoke(null, check);
                }
            }
        }
        assertThat(compared).hasSizeGreaterThan(20);
    }

    /** Writes a value as a comment does: without its Optional, and rounded to the decimals that the comment has. */
    private static String asShown(Object value, String shown) {
        if (value instanceof Optional<?> optional) {
            return asShown(optional.orElseThrow(), shown);
        } else if (value instanceof OptionalDouble optional) {
            return asShown(optional.orElseThrow(), shown);
        } else if (value instanceof Double number) {
            return new BigDecimal(number)
                    .setScale(new BigDecimal(shown).scale(), RoundingMode.HALF_UP)
                    .toString();
        }
        return String.valueOf(value);
    }

    @Test
    void theManualNamesEveryCommandAndFlag() throws IOException {
        String manual = manual();
        for (CommandUsage usage : Main.usages()) {
            assertThat(manual).containsPattern("`" + usage.name() + "[` ]");
            for (Parameter<?> parameter : usage.parameters()) {
                assertThat(manual).containsPattern("(?<![\\w-])" + Wording.FLAGS.of(parameter) + "(?![\\w-])");
            }
        }
    }

    @Test
    void theReferenceExplainsEveryFieldOfEachCommandsExamples(@TempDir Path folder) throws IOException {
        String reference = Files.readString(ROOT.resolve("docs/commands.md"));
        List<String> examples = Stream.concat(
                        Commands.all().flatMap(command -> DeclarationsTest.runnableExamples(command, folder).stream()),
                        COMMAND.matcher(manual()).results().map(shown -> shown.group(1)))
                .map(line -> line.replaceAll(" --format \\w+", ""))
                .distinct()
                .toList();
        List<String> withoutExamples = new ArrayList<>();
        for (CommandUsage usage : Main.usages()) {
            List<String> lines = examples.stream()
                    .filter(line -> line.startsWith(usage.name() + " "))
                    .toList();
            if (lines.isEmpty()) {
                withoutExamples.add(usage.name());
            }
            List<String> explained = explainedFields(reference, usage.name());
            for (String line : lines) {
                // The flag goes first, since the end of a line may belong to the program that it tests.
                Run run = Run.of(usage.name() + " --format csv"
                        + line.substring(usage.name().length()));
                assertThat(run.out()).as(line + "\n" + run.err()).isNotBlank();
                String header = run.out().lines().findFirst().orElseThrow();
                assertThat(header.split(",", -1)).as(line).isSubsetOf(explained);
            }
        }
        assertThat(withoutExamples).containsExactly("serve");
    }

    /** Returns the fields that have a row in a table of fields, in any section whose heading names the command. */
    private static List<String> explainedFields(String reference, String command) {
        return Pattern.compile("(?m)^#{2,3} ")
                .splitAsStream(reference)
                .filter(section -> section.lines().findFirst().orElseThrow().contains("`" + command + "`"))
                .flatMap(section -> FIELD_TABLE.matcher(section).results())
                .flatMap(table -> table.group(1).lines())
                .map(row -> row.substring(1, row.indexOf('|', 1)))
                .flatMap(names -> Stream.of(names.replaceAll("[` ]", "").split(",", -1)))
                .toList();
    }

    @Test
    void everyRelativeLinkLeadsToAFileAndAHeading() throws IOException {
        List<Path> pages;
        try (Stream<Path> files = Files.walk(ROOT.resolve("docs"))) {
            pages = Stream.concat(Stream.of(ROOT.resolve("README.md")), files)
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList();
        }
        int links = 0;
        for (Path page : pages) {
            Matcher link = RELATIVE_LINK.matcher(withoutCodeBlocks(page));
            while (link.find()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                assertThat(target).as("a link in " + page).exists();
                if (!link.group(2).isEmpty()) {
                    assertThat(anchors(target))
                            .as("a link in " + page + " to " + target)
                            .contains(link.group(2));
                }
                links++;
            }
        }
        assertThat(links).isGreaterThan(pages.size());
    }

    /** Returns the anchors that GitHub gives a page's headings: in lower case, with hyphens for spaces and no other punctuation. */
    private static List<String> anchors(Path page) throws IOException {
        return HEADING.matcher(withoutCodeBlocks(page))
                .results()
                .map(heading -> heading.group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N} _-]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static String withoutCodeBlocks(Path page) throws IOException {
        return CODE_BLOCK.matcher(Files.readString(page)).replaceAll("");
    }
}

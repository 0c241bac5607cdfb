package org.winrate.app.analysis.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.winrate.ArgumentException;
import org.winrate.LimitException;
import org.winrate.Probability;
import org.winrate.Progress;
import org.winrate.SmallCapException;
import org.winrate.app.command.Analysis;
import org.winrate.app.command.Command;
import org.winrate.app.command.CommandUsage;
import org.winrate.app.parameter.Arguments;
import org.winrate.app.parameter.Parameter;
import org.winrate.app.parameter.ValueTypes;
import org.winrate.app.problem.Invocation;
import org.winrate.app.problem.Mention;
import org.winrate.app.problem.Problem;
import org.winrate.app.problem.Refusal;
import org.winrate.app.report.Figures;
import org.winrate.app.report.OutputRows;
import org.winrate.app.report.Report;
import org.winrate.design.Design;
import org.winrate.design.ErrorSpending;
import org.winrate.design.Goal;

/**
 * Plans a test with a few looks, at which a spending function shares out the error rates.
 *
 * @param givenLooks the trials of the looks, or none if they are to be evenly spaced
 */
public record DesignLooks(
        DesignRequest request, int looks, List<Long> givenLooks, ErrorSpending.Shape shape, boolean futility)
        implements Analysis {
    private static final Invocation INVOCATION = Invocation.of("design looks", "A few looks");

    private static final double POWER_ROUNDING = 1e-12;

    private static final Parameter<Integer> LOOKS = Parameter.of(
            "looks",
            "K",
            ValueTypes.SMALL,
            "Number of looks",
            "How many evenly spaced looks to take, including the final one.");
    private static final Parameter<List<Long>> AT = Parameter.of(
            "at",
            "LIST",
            ValueTypes.COUNTS,
            "Or look after these trials",
            "The trials after which to look, such as 29,47,62. The last ends the test, so the power is whatever they give.");
    private static final Parameter<ErrorSpending.Shape> SPENDING = Parameter.of(
                    "spending",
                    "SHAPE",
                    ValueTypes.oneOf(ErrorSpending.Shape.values()),
                    "Error spending",
                    "How to spend the errors: obrien-fleming (little at first) or pocock (much at first).")
            .byDefault("obrien-fleming");
    private static final Parameter<Boolean> FUTILITY = Parameter.toggle(
            "futility",
            "Also stop for futility",
            "Also stop early for failure. Alpha still holds if you ignore these bounds.");

    public static final Command COMMAND = CommandUsage.of(
                    INVOCATION.command(), INVOCATION.label(), "A test with a few looks, by error spending.")
            .taking(DesignParameters.GOAL)
            .taking(LOOKS, AT, SPENDING, FUTILITY)
            .taking(DesignParameters.OUTPUT)
            .shownBy(
                    "--p0 20% --p1 35% --alpha 2.5% --power 90% --looks 4 --spending obrien-fleming",
                    "--lift 20% --looks 5 --spending pocock --futility",
                    "--p0 4/9 --p1 3/13 --alpha 2.5% --at 29,47,62")
            .answeredBy(DesignLooks::from);

    private static DesignLooks from(Arguments given) {
        DesignRequest request = DesignRequest.from(given);
        if (!given.has(LOOKS) && !given.has(AT)) {
            throw Refusal.saying(
                    LOOKS,
                    "give the number of looks with ",
                    LOOKS.example(4),
                    ", or their trials with ",
                    AT.example("29,47,62"));
        }
        given.atMostOne(LOOKS, AT);
        given.atMostOne(DesignParameters.MAX_TRIALS, AT);
        List<Long> givenLooks = given.find(AT).orElse(List.of());
        int looks = given.has(AT) ? givenLooks.size() : given.get(LOOKS);
        DesignLooks design = new DesignLooks(request, looks, givenLooks, given.get(SPENDING), given.has(FUTILITY));
        Refusal.blaming(given.has(AT) ? AT : LOOKS, () -> design.spending(looks));
        return design;
    }

    /** Returns the command for a test in two stages with this goal, if that is within the limits. */
    static Optional<Invocation> twoStages(DesignRequest request) {
        DesignLooks design =
                new DesignLooks(request, 2, List.of(), ErrorSpending.Shape.OBRIEN_FLEMING, /* futility= */ true);
        return design.accepts(request.goal(), 2)
                ? Optional.of(INVOCATION.with(request.goalSettings()).with(design.evenLookSettings()))
                : Optional.empty();
    }

    private ErrorSpending spending(int count) {
        ErrorSpending spending =
                givenLooks.isEmpty() ? ErrorSpending.of(count, shape) : ErrorSpending.at(givenLooks, shape);
        return futility ? spending.withFutility() : spending;
    }

    /** Returns the change that brings the search within its limit. It halves the looks until it does. */
    private Optional<List<Mention>> changesFor(Goal goal) {
        for (int count = looks; count > 0; count /= 2) {
            if (accepts(goal, count)) {
                return Optional.of(count == looks ? List.of() : List.of(LOOKS.withValue(count)));
            }
        }
        return Optional.empty();
    }

    private boolean accepts(Goal goal, int count) {
        return LimitAdvice.accepts(listener -> spending(count).design(goal, listener));
    }

    private Design design(Progress progress) {
        try {
            return spending(looks).design(request.goal(), progress);
        } catch (SmallCapException | LimitException wordedByTheRequest) {
            throw wordedByTheRequest;
        } catch (ArgumentException tooEarly) {
            throw Refusal.of(AT, tooEarly.getMessage() + "; look later, or allow a larger ", DesignParameters.ALPHA);
        }
    }

    /** Warns if the looks that were given fall short of the power. */
    private Optional<Problem> lackOfPower(Design design) {
        Probability wanted = request.goal().power();
        return givenLooks.isEmpty() || design.power() >= wanted.doubleValue() - POWER_ROUNDING
                ? Optional.empty()
                : Optional.of(Problem.warning(
                        "these looks give a power of only "
                                + Figures.percent(design.power(), wanted.doubleValue() - design.power()) + ", not "
                                + Figures.given(wanted) + ". Look later, or find a length that is enough with ",
                        INVOCATION.with(request.goalSettings()).with(evenLookSettings()),
                        "."));
    }

    /** Returns the settings for the same test with evenly spaced looks. */
    private List<Mention> evenLookSettings() {
        List<Mention> settings = new ArrayList<>(List.of(LOOKS.withValue(looks)));
        if (shape == ErrorSpending.Shape.POCOCK) {
            settings.add(SPENDING.withValue("pocock"));
        }
        if (futility) {
            settings.add(FUTILITY.withValue(""));
        }
        return settings;
    }

    @Override
    public Report report(Progress progress) {
        Design design = request.search(() -> design(progress), this::changesFor);
        String name = Figures.count(looks, "look") + " with "
                + (shape == ErrorSpending.Shape.POCOCK ? "Pocock" : "O'Brien-Fleming") + " spending";
        DesignWords words = DesignWords.of(name, request, design);
        List<String> answer = List.of(
                request.purpose() + " Plan for " + request.trials(design.maxTrials())
                        + ". At each look in the table, compare " + request.wins()
                        + " so far with its bounds, and stop if one is met.",
                words.errors(),
                words.lengths());
        Problem nonBinding =
                Problem.note("The early bounds for failure do not bind: if you go on past one, alpha is still within "
                        + Figures.given(request.goal().alpha()) + ". The figures here are for a test that obeys them.");
        List<Problem> problems = new ArrayList<>(lackOfPower(design).stream().toList());
        if (futility) {
            problems.add(nonBinding);
        }
        Report report = words.report(
                answer, words.boundaryTable(), words.withCommonFields(OutputRows.one(design), row -> row), problems);
        // Looks that were given are not planned for any power, so their charts must not claim one.
        return givenLooks.isEmpty()
                ? report
                : report.about(name + ", for an alpha of "
                        + Figures.given(request.goal().alpha()) + " " + request.atP0());
    }
}

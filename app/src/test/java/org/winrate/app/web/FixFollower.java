package org.winrate.app.web;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.winrate.Progress;
import org.winrate.app.command.Command;
import org.winrate.app.parameter.Arguments;
import org.winrate.app.parameter.InputSource;
import org.winrate.app.problem.Refusal;

/** Presses every button that changes a refused question, and every such button that those lead to, without a browser. */
final class FixFollower {
    private static final int MAX_QUESTIONS = 200;

    /**
     * What a question got.
     *
     * @param refusal its words, or empty for an answer
     * @param next the question that each button leads to, by the button's label
     */
    private record Reply(String refusal, Map<String, Map<String, List<String>>> next) {}

    private final Command command;
    private final InputSource.Opener files;
    private final Map<Map<String, List<String>>, Reply> replies = new LinkedHashMap<>();

    FixFollower(Command command, Map<String, List<String>> first, InputSource.Opener files) {
        this.command = command;
        this.files = files;
        Deque<Map<String, List<String>>> unasked = new ArrayDeque<>(List.of(new TreeMap<>(first)));
        while (!unasked.isEmpty()) {
            if (replies.size() > MAX_QUESTIONS) {
                throw new AssertionError("the buttons of " + first + " never end");
            }
            replies.computeIfAbsent(unasked.remove(), question -> {
                Reply reply = ask(question);
                unasked.addAll(reply.next.values());
                return reply;
            });
        }
    }

    private Reply ask(Map<String, List<String>> question) {
        Arguments given = new Arguments(question, files);
        try {
            command.answer(given, Progress.NONE);
            return new Reply("", Map.of());
        } catch (Refusal refusal) {
            Map<String, Map<String, List<String>>> next = new LinkedHashMap<>();
            String html = new SuggestedFixes(command.usage(), given).html(refusal);
            for (Element button : Jsoup.parse(html).select("[data-set]")) {
                Map<String, List<String>> changed = new TreeMap<>(question);
                changed.putAll(QueryString.of(button.attr("data-set")).values());
                changed.values().removeAll(Set.of(List.of("")));
                next.put(button.text(), changed);
            }
            return new Reply(refusal.getMessage(), next);
        }
    }

    /** Returns the first question, and all that its buttons lead to. */
    Set<Map<String, List<String>>> questions() {
        return replies.keySet();
    }

    /** Returns the questions that the buttons lead to and that have an answer. */
    List<Map<String, List<String>>> answered() {
        return replies.keySet().stream()
                .filter(question -> replies.get(question).refusal.isEmpty())
                .toList();
    }

    /** Describes each button that leads to the same refusal, or to one whose only button leads back. */
    List<String> faults() {
        List<String> faults = new ArrayList<>();
        replies.forEach((question, reply) -> reply.next.forEach((label, changed) -> {
            Reply after = replies.get(changed);
            if (after.refusal.equals(reply.refusal)) {
                faults.add("'" + label + "' does not change the refusal of " + question + ": " + reply.refusal);
            } else if (Set.copyOf(after.next.values()).equals(Set.of(question))) {
                faults.add("'" + label + "' only leads back to " + question + ": " + after.refusal);
            }
        }));
        return faults;
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        replies.forEach(
                (question, reply) -> text.append(question + " -> " + reply.refusal + " " + reply.next.keySet() + "\n"));
        return text.toString();
    }
}

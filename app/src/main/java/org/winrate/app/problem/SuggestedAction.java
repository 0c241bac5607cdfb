package org.winrate.app.problem;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Something that a message suggests the user do. An action stands in the message where its parameter or command is
 * named, and the page also makes a button of it. The words around it have no effect on what the button does.
 *
 * <pre>{@code
 * Problem.note("If it was planned, add ", MAX_TRIALS.set(100), "; otherwise leave out ", OVERRUN.leaveOut(), ".")
 * }</pre>
 *
 * <p>{@link Mentionable} has a method for each action on one parameter.
 */
public sealed interface SuggestedAction {
    /** Returns the words that stand for this action in its message. */
    String in(Wording wording);

    /** Returns one action that makes all of these changes, for values that only help together. */
    static SetValues together(SetValues... changes) {
        return new SetValues(
                Stream.of(changes).flatMap(change -> change.settings.stream()).toList());
    }

    /** Give each parameter its value. A parameter that takes no value is turned on. */
    record SetValues(List<Mention> settings) implements SuggestedAction {
        @Override
        public String in(Wording wording) {
            return settings.stream().map(wording::of).collect(Collectors.joining(" "));
        }

        /** Returns the action for "use this instead", which also removes the parameter that it takes the place of. */
        public Replace insteadOf(Mentionable replaced) {
            return new Replace(replaced.mention(), this);
        }
    }

    /** Remove one parameter, and set others in its place. Only the new ones are put into words. */
    record Replace(Mention replaced, SetValues replacement) implements SuggestedAction {
        @Override
        public String in(Wording wording) {
            return replacement.in(wording);
        }
    }

    /** Remove a parameter that was given. It is {@link Mentionable}, so that a {@link Refusal} can start with it. */
    record LeaveOut(Mention mention) implements SuggestedAction, Mentionable {
        @Override
        public String in(Wording wording) {
            return wording.of(mention);
        }
    }

    /** Go to a parameter, whose value only the user can choose. A value in the mention is shown, but never set. */
    record GoTo(Mention mention) implements SuggestedAction {
        @Override
        public String in(Wording wording) {
            return wording.of(mention);
        }
    }

    /** Ask another command. */
    record RunCommand(Invocation invocation) implements SuggestedAction {
        @Override
        public String in(Wording wording) {
            return wording.of(invocation);
        }
    }

    /** Give a parameter any one of these values. This adds no words to the message. */
    record Choose(Mention parameter, List<String> values) implements SuggestedAction {
        @Override
        public String in(Wording wording) {
            return "";
        }
    }
}

package org.winrate.app.web;

/**
 * How a form shows one parameter.
 *
 * @param name the parameter's name
 * @param ownLabel the form's own words for it, or empty. Messages use the parameter's label, so that is shown as well.
 * @param hint words to put in brackets after the label, or empty
 * @param sliderRange the range of a slider as "min,max,unit", or empty for no slider
 */
record FormField(String name, String ownLabel, String hint, String sliderRange, Control control) {
    /** What the user types the value into. */
    enum Control {
        /** Whatever suits the parameter's type. */
        USUAL,
        /** A box that takes one number, although the command would take a list. There, 1,500 is fifteen hundred. */
        ONE_NUMBER,
        /** A box for each half of a payoff. */
        WIN_AND_LOSS,
        /** A row for each arm of an experiment, with boxes for its visitors and its conversions. */
        ARMS
    }

    static FormField field(String name) {
        return new FormField(name, "", "", "", Control.USUAL);
    }

    FormField called(String words) {
        return new FormField(name, words, hint, sliderRange, control);
    }

    FormField hinting(String words) {
        return new FormField(name, ownLabel, words, sliderRange, control);
    }

    FormField sliding(String range) {
        return new FormField(name, ownLabel, hint, range, control);
    }

    FormField as(Control other) {
        return new FormField(name, ownLabel, hint, sliderRange, other);
    }
}

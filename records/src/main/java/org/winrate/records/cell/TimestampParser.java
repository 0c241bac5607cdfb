package org.winrate.records.cell;

import java.time.LocalDate;
import java.time.Month;
import java.time.chrono.IsoChronology;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.winrate.records.common.CellText;

/**
 * Parses a date, a time or both, in any common spelling, into seconds that can be compared.
 *
 * <p>A date such as 03/04/05 has three <i>readings</i>: day first, month first and year first. The parser keeps the
 * seconds under each of them, with NaN for a reading that is impossible, so that the whole column can decide.
 *
 * <p>A file can have millions of dates, so one parser is reused from cell to cell.
 */
public final class TimestampParser {
    public static final int READINGS = 3;
    public static final double YEAR_SECONDS = 366 * 86_400.0;

    /** Which parts of a timestamp a cell has. */
    public enum Form {
        NONE,
        /** A time of day alone. */
        TIME,
        /** A day and a month, with no year. */
        YEARLESS,
        DATE
    }

    private static final int MAX_LENGTH = 64;
    /** The seconds under each reading. */
    private final double[] seconds = new double[READINGS];

    /** For each position in the text, the nanoseconds that a digit there is worth. Only minutes and seconds are set. */
    private final long[] digitWeights = new long[MAX_LENGTH];

    /** The last cell that was parsed; empty if it was not a timestamp. */
    private char[] lastParsed = {};

    private long nanosSinceFullParse;
    private long possibleDays;

    /** Null until a cell has a word, since most files never need the names. */
    private @Nullable MonthNames monthNames;

    private final int[] numbers = new int[3];
    private final int[] numberLengths = new int[3];
    // The state of the cell that is being parsed.
    private String text = "";
    private int position;
    private int numberCount;
    private int month;
    private int otherWords;
    private double timeOfDay;
    private int minutesStart;
    private int minutesEnd;

    /**
     * Parses a cell.
     *
     * @param dateExpected whether the column is known to hold dates. Otherwise two bare numbers, as in 3-4, are not taken
     *     for a date, because a score looks the same
     */
    public Form parse(String cell, boolean dateExpected) {
        text = cell;
        lastParsed = new char[0];
        nanosSinceFullParse = 0;
        possibleDays = PossibleDays.NONE;
        minutesStart = 0;
        minutesEnd = 0;
        position = 0;
        numberCount = 0;
        month = 0;
        otherWords = 0;
        timeOfDay = Double.NaN;
        if (cell.endsWith(" ago") && !RelativeTimes.isDayInAugust(cell)) {
            Arrays.fill(seconds, RelativeTimes.seconds(cell));
            return Double.isNaN(seconds[0]) ? Form.NONE : Form.DATE;
        }
        if (cell.length() > MAX_LENGTH || !scan()) {
            return Form.NONE;
        }
        Arrays.fill(seconds, Double.NaN);
        Form form = month > 0 ? resolveWithNamedMonth() : resolveNumeric(dateExpected);
        boolean valid = !Double.isNaN(seconds[0]) || !Double.isNaN(seconds[1]) || !Double.isNaN(seconds[2]);
        if (!valid || otherWords > (form == Form.DATE ? 7 : 2)) {
            return Form.NONE;
        }
        lastParsed = cell.toCharArray();
        return form;
    }

    /**
     * The fast path: parses a cell that differs from the last one at most in its minutes and seconds. Most cells of a
     * long file qualify, and this takes a tenth of the time. For any other cell it returns false, and the caller must
     * then {@link #parse} it.
     */
    public boolean parseIfSameHour(char[] cell, int from, int to) {
        if (to - from != lastParsed.length || lastParsed.length == 0) {
            return false;
        }
        int firstDifference = Arrays.mismatch(cell, from, to, lastParsed, 0, lastParsed.length);
        if (firstDifference < minutesStart) {
            return firstDifference < 0;
        }
        for (int i = firstDifference; i < lastParsed.length; i++) {
            char c = cell[from + i];
            if (c != lastParsed[i]) {
                if (i >= minutesEnd || !CellText.isDigit(c) || digitWeights[i] == 0) {
                    return false;
                }
                nanosSinceFullParse += (c - lastParsed[i]) * digitWeights[i];
                lastParsed[i] = c;
            }
        }

        return true;
    }

    /** Returns the seconds of the last cell under one reading. */
    public double seconds(int reading) {
        return seconds[reading] + nanosSinceFullParse * 1e-9;
    }

    /** Returns the day of the last cell as {@link PossibleDays}. A cell has one only if it has a year, a month and a day. */
    public long possibleDays() {
        return possibleDays;
    }

    /** Returns the nanoseconds from the last fully parsed cell to the last cell that {@link #parseIfSameHour} took. */
    public long nanosSinceFullParse() {
        return nanosSinceFullParse;
    }

    /**
     * Reads the next run of digits as seconds, and records the weight of each digit for the fast path.
     *
     * @param unitOfLength gives the seconds that the last digit is worth, from the number of digits
     */
    private double readWeightedDigits(DoubleUnaryOperator unitOfLength) {
        int start = position;
        int value = readDigits();
        int end = Math.min(position, start + 9);
        double unit = unitOfLength.applyAsDouble(end - start);
        double weight = unit;
        for (int i = end - 1; i >= start; i--) {
            digitWeights[i] = Math.round(weight * 1e9);
            weight *= 10;
        }
        return value * unit;
    }

    /** Collects the numbers, the month and the time of day. Returns false if the text cannot be a timestamp. */
    private boolean scan() {
        while (position < text.length()) {
            char c = text.charAt(position);
            if (CellText.isDigit(c)) {
                if (!readNumber()) {
                    return false;
                }
            } else if (c > '@' && Character.isLetter(c)) {
                readWord();
            } else {
                position++;
            }
        }
        return true;
    }

    private boolean readNumber() {
        int start = position;
        int value = readDigits();
        int length = position - start;
        if (numberCount == 0 && (length == 12 || length == 14) && position < text.length()) {
            // A packed date that runs straight into its time, as in 20260313093015Z.
            position = start + 8;
            return takeDatePart(value / 10, 8);
        }
        if (Double.isNaN(timeOfDay)
                && length <= 2
                && (isNextBeforeDigit(':')
                        || isNextBeforeDigit('h')
                        || (numberCount == 3
                                && (isNextBeforeDigit('.') || isNextBeforeDigit('-') || isNextBeforeDigit('_'))))) {
            return readClockTime(value);
        }
        return numberCount == 3 ? takePackedTime(start, value, length) : takeDatePart(value, length);
    }

    /** Reads a time with no marks after a date: 09, 0930, 093015 or 093015250, perhaps with a fraction and an offset. */
    private boolean takePackedTime(int start, int value, int length) {
        // In 20260313-0007, the last number is more likely a serial number.
        boolean fits = length <= 2 || length == 6 || length == 9 || (length == 4 && text.charAt(start - 1) != '-');
        if (!fits || !Double.isNaN(timeOfDay)) {
            return false;
        }
        double packed = value * Math.pow(10, 6 - Math.max(2, length));
        int hours = (int) packed / 10_000;
        int minutes = (int) packed / 100 % 100;
        timeOfDay = 3600.0 * hours + 60 * minutes + packed % 100;
        if (length == 6 && (isNextBeforeDigit('.') || isNextBeforeDigit(',') || isNextBeforeDigit('_'))) {
            readFractionOfSecond();
        }
        readZoneOffset();
        return hours <= 24 && minutes < 60;
    }

    private void readFractionOfSecond() {
        position++;
        timeOfDay += readWeightedDigits(length -> Math.pow(0.1, length));
    }

    private boolean takeDatePart(int value, int length) {
        if (numberCount == 0 && length == 8 && position < text.length()) {
            return addNumber(value / 10_000, 4) && addNumber(value / 100 % 100, 2) && addNumber(value % 100, 2);
        }
        return (length <= 2 || length == 4) && addNumber(value, length);
    }

    private boolean addNumber(int value, int length) {

        numbers[numberCount] = value;
        numberLengths[numberCount++] = length;
        return true;
    }

    private boolean readClockTime(int hour) {
        char mark = text.charAt(position++);
        minutesStart = position;
        Arrays.fill(digitWeights, 0);
        double minutes = readWeightedDigits(length -> 60);
        timeOfDay = 3600.0 * hour + minutes;
        if (isNextBeforeDigit(mark)) {
            position++;
            timeOfDay += readWeightedDigits(length -> 1);
            if (isNextBeforeDigit('.') || isNextBeforeDigit(',') || isNextBeforeDigit(mark)) {
                readFractionOfSecond();
            }
        }
        minutesEnd = position;
        readZoneOffset();
        return hour <= 24 && minutes < 3600;
    }

    /** Reads an offset from UTC, if one comes next, and converts the time of day to UTC. */
    private void readZoneOffset() {
        while (position < text.length() && text.charAt(position) == ' ') {
            position++;
        }
        if (text.startsWith("GMT", position) || text.startsWith("UTC", position)) {
            position += 3;
        }
        if (isNextBeforeDigit('+') || isNextBeforeDigit('-')) {
            int sign = text.charAt(position++) == '+' ? 1 : -1;
            int start = position;
            int value = readDigits();
            int minutes = position - start > 2 ? value / 100 * 60 + value % 100 : value * 60;
            if (isNextBeforeDigit(':')) {
                position++;
                minutes += readDigits();
            }
            timeOfDay -= 60.0 * sign * minutes;
        }
    }

    /** Returns whether this mark comes next, with a digit after it. */
    private boolean isNextBeforeDigit(char mark) {
        return position + 1 < text.length()
                && text.charAt(position) == mark
                && CellText.isDigit(text.charAt(position + 1));
    }

    /** Reads a run of digits, and returns the value of its first nine. */
    private int readDigits() {
        int value = 0;
        for (int length = 0; position < text.length() && CellText.isDigit(text.charAt(position)); position++) {
            value = length++ < 9 ? 10 * value + (text.charAt(position) - '0') : value;
        }
        return value;
    }

    /** Reads a word, which may be "am", "pm" or the name of a month. */
    private void readWord() {
        int start = position;
        while (position < text.length() && Character.isLetter(text.charAt(position))) {
            position++;
        }
        char initial = Character.toLowerCase(text.charAt(start));
        boolean isTwoLettersEndingInM = text.regionMatches(true, start + 1, "m", 0, 1)
                ? position - start == 2
                : text.regionMatches(true, start + 1, ".m", 0, 2);
        if (isTwoLettersEndingInM && (initial == 'a' || initial == 'p') && timeOfDay < 13 * 3600) {
            timeOfDay = timeOfDay % (12 * 3600) + (initial == 'p' ? 12 * 3600 : 0);
            readZoneOffset();
            return;
        }
        int namedMonth = position - start < 3 ? 0 : monthOf(text.substring(start, position));
        // The last month's name wins, because "mar" also abbreviates Tuesday in Spanish and French.
        month = namedMonth > 0 ? namedMonth : month;
        otherWords += namedMonth > 0 ? 0 : 1;
    }

    private int monthOf(String word) {
        if (monthNames == null) {
            monthNames = new MonthNames();
        }
        return monthNames.monthOf(word);
    }

    private Form resolveWithNamedMonth() {
        if (numberCount == 1) {
            boolean year = numberLengths[0] == 4;
            Arrays.fill(seconds, secondsAt(year ? numbers[0] : 2000, month, year ? 1 : numbers[0]));
            return year ? Form.DATE : Form.YEARLESS;
        }
        if (numberCount == 2) {
            int year = numberLengths[0] == 4 ? 0 : 1;
            setCertainDate(year(year), month, numbers[1 - year]);
        }
        return Form.DATE;
    }

    private Form resolveNumeric(boolean dateExpected) {
        if (numberCount == 0) {
            Arrays.fill(seconds, timeOfDay);
            return Form.TIME;
        }
        if (numberCount == 3 && numberLengths[0] == 4) {
            setCertainDate(numbers[0], numbers[1], numbers[2]);
        } else if (numberCount == 3) {
            setDate(0, year(2), numbers[1], numbers[0]);
            setDate(1, year(2), numbers[0], numbers[1]);
            if (numberLengths[2] == 2) {
                setDate(2, year(0), numbers[1], numbers[2]);
            }
        } else if (numberCount == 2 && (dateExpected || !Double.isNaN(timeOfDay))) {
            return resolveTwoNumbers();
        }
        return Form.DATE;
    }

    private void setCertainDate(int year, int monthOfYear, int day) {
        setDate(0, year, monthOfYear, day);
        Arrays.fill(seconds, seconds[0]);
        possibleDays = PossibleDays.underEveryReading(possibleDays);
    }

    private void setDate(int reading, int year, int monthOfYear, int day) {
        seconds[reading] = secondsAt(year, monthOfYear, day);
        if (!Double.isNaN(seconds[reading])
                && day <= Month.of(monthOfYear).length(IsoChronology.INSTANCE.isLeapYear(year))) {
            double midnight = seconds[reading] - (Double.isNaN(timeOfDay) ? 0 : timeOfDay);
            possibleDays |= PossibleDays.under(reading, Math.round(midnight / 86_400));
        }
    }

    private Form resolveTwoNumbers() {
        if (numberLengths[0] == 4 || numberLengths[1] == 4) {
            // A year with a month or a week number. Counting that number as days puts both kinds in the right order.
            int yearIndex = numberLengths[0] == 4 ? 0 : 1;
            Arrays.fill(seconds, secondsAt(numbers[yearIndex], 1, 1) + 86_400.0 * numbers[1 - yearIndex]);
            return Form.DATE;
        }
        seconds[0] = secondsAt(2000, numbers[1], numbers[0]);
        seconds[1] = secondsAt(2000, numbers[0], numbers[1]);
        return Form.YEARLESS;
    }

    /** Returns one of the numbers as a year. A year of two digits lies between 1970 and 2069. */
    private int year(int index) {
        return numberLengths[index] == 2 ? numbers[index] + (numbers[index] < 70 ? 2000 : 1900) : numbers[index];
    }

    /** Returns the seconds since 1970 of this date at the parsed time of day, or NaN if there is no such date. */
    private double secondsAt(int year, int monthOfYear, int day) {
        if (year < 1000 || monthOfYear < 1 || monthOfYear > 12 || day < 1 || day > 31) {
            return Double.NaN;
        }
        return 86_400.0 * (LocalDate.of(year, monthOfYear, 1).toEpochDay() + day - 1)
                + (Double.isNaN(timeOfDay) ? 0 : timeOfDay);
    }
}

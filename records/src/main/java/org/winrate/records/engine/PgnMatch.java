package org.winrate.records.engine;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.winrate.records.common.Glob;
import org.winrate.records.common.Remarks;
import org.winrate.records.common.Text;
import org.winrate.records.common.Unreadable;
import org.winrate.records.format.PgnGames;
import org.winrate.records.format.Tag;
import org.winrate.records.match.MatchRecord;
import org.winrate.records.match.Tally;
import org.winrate.records.remark.Remark;
import org.winrate.records.remark.Setting;

/** One player's match in a PGN file. With no player named, it is counted for the first White, and turned if need be. */
public final class PgnMatch {
    private static final int MOST_NAMES = 1_000;
    private static final Set<String> BASELINES =
            Set.of("base", "baseline", "master", "main", "old", "ref", "reference");

    private final Map<String, Long> gamesByName = new LinkedHashMap<>();
    private final Set<String> own = new LinkedHashSet<>();
    private final Set<String> opponents = new LinkedHashSet<>();
    private final Pairing pairing = new Pairing();
    private long ofOthers;

    private PgnMatch() {}

    public static MatchRecord.Games read(PgnGames games, @Nullable String player) throws IOException {
        PgnMatch match = new PgnMatch();
        Predicate<String> isPlayer = player == null ? match::isFirst : Glob.ofName(player);
        while (games.next()) {
            match.add(games, isPlayer);
        }
        match.check(player);
        return match.finish(player == null);
    }

    private boolean isFirst(String name) {
        return gamesByName.keySet().iterator().next().equals(name);
    }

    private void add(PgnGames games, Predicate<String> isPlayer) {
        String white = games.get(Tag.WHITE);
        String black = games.get(Tag.BLACK);
        if (white.isEmpty() || black.isEmpty()) {
            ofOthers++;
            return;
        }
        for (String name : List.of(white, black)) {
            if (gamesByName.size() < MOST_NAMES || gamesByName.containsKey(name)) {
                gamesByName.merge(name, 1L, Long::sum);
            }
        }
        boolean isWhite = isPlayer.test(white);
        if (isWhite == isPlayer.test(black)) {
            ofOthers++;
            return;
        }
        if (own.size() + opponents.size() <= MOST_NAMES) {
            own.add(isWhite ? white : black);
            opponents.add(isWhite ? black : white);
        }
        pairing.add(games, isWhite);
    }

    private void check(@Nullable String player) {
        List<String> names = gamesByName.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
        if (names.size() < 2) {
            throw new Unreadable(
                    names.isEmpty()
                            ? "no game has both a White and a Black tag"
                            : "both sides are called " + Text.quote(names.get(0)) + "; give each engine its own name");
        }
        if (player == null ? names.size() > 2 : own.isEmpty()) {
            throw new Unreadable(
                            player == null
                                    ? "it has more than two players; give "
                                    : "there is no game of " + Text.quote(player) + " against another; give ",
                            Setting.PLAYER,
                            " one of " + Text.quoteAll(names))
                    .offering(Setting.PLAYER, names);
        }
        if (pairing.finished() == 0) {
            throw new Unreadable("none of the player's games is finished");
        }
    }

    private MatchRecord.Games finish(boolean byDefault) {
        boolean turned = byDefault && isBaseline(own) && !isBaseline(opponents);
        Set<String> side = turned ? opponents : own;
        Set<String> other = turned ? own : opponents;
        List<Tally> path = pairing.best().path().stream()
                .map(tally -> turned ? new Tally(reversed(tally.games()), reversed(tally.pairs())) : tally)
                .toList();
        Tally tally = path.get(path.size() - 1);
        long unpaired = pairing.finished() - tally.total();
        String against = other.size() <= 3
                ? Text.quoteAll(other)
                : (other.size() < MOST_NAMES ? Text.count(other.size()) : "many") + " opponents, taken together";
        Remark remark = Remarks.note(
                "Read " + counted(tally) + " of " + Text.quoteAll(side) + " against " + against,
                byDefault ? List.of("; for the other side, give ", Remarks.set(Setting.PLAYER, first(other))) : "",
                tally.pairs().isEmpty() ? ". They do not come in pairs, so each counts alone" : "",
                ". Left out: " + Text.count(unpaired) + " unpaired, " + Text.count(pairing.unfinished())
                        + " unfinished",
                ofOthers > 0 ? ", " + Text.count(ofOthers) + " not between these sides." : ".");
        return new MatchRecord.Games(
                String.join(", ", side), tally, unpaired, pairing.unfinished(), path, List.of(remark));
    }

    private static String counted(Tally tally) {
        boolean paired = !tally.pairs().isEmpty();
        long count = tally.total() / (paired ? 2 : 1);
        return Text.count(count) + (paired ? " pair" : " game") + (count == 1 ? "" : "s");
    }

    private static boolean isBaseline(Set<String> side) {
        return !Collections.disjoint(Text.words(first(side)), BASELINES);
    }

    private static String first(Set<String> names) {
        return names.iterator().next();
    }

    private static List<Long> reversed(List<Long> counts) {
        List<Long> copy = new ArrayList<>(counts);
        Collections.reverse(copy);
        return copy;
    }
}

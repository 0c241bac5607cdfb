package org.winrate.records.engine;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.winrate.records.common.CellText;
import org.winrate.records.common.GlobPattern;
import org.winrate.records.common.MessageText;
import org.winrate.records.common.Remarks;
import org.winrate.records.common.UnreadableException;
import org.winrate.records.format.PgnGameScanner;
import org.winrate.records.format.PgnTag;
import org.winrate.records.match.MatchRecord;
import org.winrate.records.match.Tally;
import org.winrate.records.remark.Remark;
import org.winrate.records.remark.Setting;

/**
 * Reads one player's match from a PGN file.
 *
 * <p>If no player is named, the games are counted for whoever is White in the first game. If that turns out to be the
 * baseline engine, the tally is flipped to the other side at the end.
 */
public final class PgnMatchReader {
    private static final int MAX_NAMES = 1_000;
    private static final Set<String> BASELINE_WORDS =
            Set.of("base", "baseline", "master", "main", "old", "ref", "reference");

    /** One spelling of a player's name. */
    private static final class PlayerName {
        final boolean isPlayer;
        long games;
        boolean counted;

        PlayerName(boolean isPlayer) {
            this.isPlayer = isPlayer;
        }
    }

    private final Map<String, PlayerName> names = new LinkedHashMap<>();
    private final Predicate<String> isPlayer;
    private final GamePairFinder pairFinder = new GamePairFinder();
    private long otherGames;

    private PgnMatchReader(@Nullable String player) {
        this.isPlayer = player == null ? name -> names.isEmpty() : GlobPattern.ofName(player);
    }

    public static MatchRecord.Games read(PgnGameScanner games, @Nullable String player) throws IOException {
        PgnMatchReader match = new PgnMatchReader(player);
        while (games.next()) {
            match.add(games);
        }
        match.checkPlayers(player);
        return match.finish(player == null);
    }

    private void add(PgnGameScanner games) {
        if (games.get(PgnTag.WHITE).isEmpty() || games.get(PgnTag.BLACK).isEmpty()) {
            otherGames++;
            return;
        }
        PlayerName white = countGameOf(games.get(PgnTag.WHITE));
        PlayerName black = countGameOf(games.get(PgnTag.BLACK));
        if (white.isPlayer == black.isPlayer) {
            otherGames++;
            return;
        }
        white.counted = true;
        black.counted = true;
        pairFinder.add(games, white.isPlayer);
    }

    private PlayerName countGameOf(String spelling) {
        PlayerName name = names.get(spelling);
        if (name == null) {
            name = new PlayerName(isPlayer.test(spelling));
            if (names.size() < (name.isPlayer ? 2 : 1) * MAX_NAMES) {
                names.put(spelling, name);
            }
        }
        name.games++;
        return name;
    }

    /** Returns the names of the player, or of the opponents, in the games that were counted. */
    private List<String> namesOf(boolean ofPlayer) {
        return names.entrySet().stream()
                .filter(name -> name.getValue().counted && name.getValue().isPlayer == ofPlayer)
                .map(Map.Entry::getKey)
                .toList();
    }

    private void checkPlayers(@Nullable String player) {
        List<String> all = names.entrySet().stream()
                .sorted(Comparator.comparingLong(name -> -name.getValue().games))
                .map(Map.Entry::getKey)
                .toList();
        if (names.size() < 2) {
            throw new UnreadableException(
                    names.isEmpty()
                            ? "no game has both a White and a Black tag"
                            : "both sides are called " + MessageText.quote(all.get(0))
                                    + "; give each engine its own name");
        }
        if (player == null ? names.size() > 2 : namesOf(true).isEmpty()) {
            throw new UnreadableException(
                            player == null
                                    ? "it has more than two players; give "
                                    : "there is no game of " + MessageText.quote(player) + " against another; give ",
                            Setting.PLAYER,
                            " one of " + MessageText.quoteAll(all))
                    .offering(Setting.PLAYER, all);
        }
        if (pairFinder.finished() == 0) {
            throw new UnreadableException("none of the player's games is finished");
        }
    }

    private MatchRecord.Games finish(boolean playerWasGuessed) {
        boolean flipped = playerWasGuessed && isBaseline(namesOf(true)) && !isBaseline(namesOf(false));
        List<String> playerNames = namesOf(!flipped);
        List<String> opponentNames = namesOf(flipped);
        List<Tally> path = pairFinder.bestCount().path().stream()
                .map(tally -> flipped ? new Tally(reversed(tally.games()), reversed(tally.pairs())) : tally)
                .toList();
        Tally tally = path.get(path.size() - 1);
        long unpaired = pairFinder.finished() - tally.total();
        String against = opponentNames.size() <= 3 && names.size() < MAX_NAMES
                ? MessageText.quoteAll(opponentNames)
                : (names.size() < MAX_NAMES ? MessageText.count(opponentNames.size()) : "many")
                        + " opponents, taken together";
        Remark remark = Remarks.note(
                "Read " + describeCount(tally) + " of " + MessageText.quoteAll(playerNames) + " against " + against,
                playerWasGuessed
                        ? List.of("; for the other side, give ", Remarks.mention(Setting.PLAYER, opponentNames.get(0)))
                        : "",
                tally.pairs().isEmpty() ? ". They do not come in pairs, so each counts alone" : "",
                ". Left out: " + MessageText.count(unpaired) + " unpaired, "
                        + MessageText.count(pairFinder.unfinished()) + " unfinished",
                otherGames > 0 ? ", " + MessageText.count(otherGames) + " not between these sides." : ".");
        return new MatchRecord.Games(
                String.join(", ", playerNames),
                tally,
                unpaired,
                pairFinder.unfinished(),
                path,
                pairFinder.restarts() && opponentNames.size() == 1
                        ? List.of(
                                Remarks.warning(
                                        "the file seems to hold more than one run, since its Event changes or its rounds start again. They are taken as one match, which is wrong if the engines changed in between."),
                                remark)
                        : List.of(remark));
    }

    private static String describeCount(Tally tally) {
        boolean paired = !tally.pairs().isEmpty();
        long count = tally.total() / (paired ? 2 : 1);
        return MessageText.count(count, paired ? "pair" : "game");
    }

    private static boolean isBaseline(List<String> playerNames) {
        return !Collections.disjoint(CellText.words(playerNames.get(0)), BASELINE_WORDS);
    }

    private static List<Long> reversed(List<Long> counts) {
        List<Long> copy = new ArrayList<>(counts);
        Collections.reverse(copy);
        return copy;
    }
}

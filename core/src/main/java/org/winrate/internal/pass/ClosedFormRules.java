package org.winrate.internal.pass;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.winrate.Limits;
import org.winrate.rule.Exit;
import org.winrate.rule.Leads;
import org.winrate.rule.StoppingRule;

/** Recognises the rules that are answered by {@link StopFormulas}, and so need no pass. */
public final class ClosedFormRules {
    private ClosedFormRules() {}

    /** Returns the formulas for a cap alone, which is treated as a target that no run can reach in time. */
    public static StopFormulas fixedLength(long trials) {
        return new TargetFormulas(trials + 1, trials);
    }

    /**
     * Returns the formulas for a cap, a plain target, or limits on the numbers of wins and losses. Those may have a cap too.
     * A plain stop-loss has formulas only with a cap.
     */
    public static Optional<StopFormulas> formulas(StoppingRule rule) {
        long cap = rule.cap().orElse(Limits.MAX_TRIALS);
        OptionalLong target = rule.plainTarget();
        if (target.isPresent()) {
            return Optional.of(new TargetFormulas(Math.min(target.getAsLong(), cap + 1), cap));
        }
        if (rule.exits().equals(Set.of(Exit.CAP))) {
            return Optional.of(fixedLength(cap));
        }
        Leads leads = rule.cap().isPresent() ? rule.leads().orElse(null) : null;
        if (leads != null && leads.target().isEmpty()) {
            return Optional.of(new StopLossFormulas(Math.min(leads.stopLoss().orElseThrow(), cap + 1), cap));
        }
        return rule.structure().countLimits().map(most -> new CountLimitFormulas(most.wins(), most.losses(), cap));
    }
}

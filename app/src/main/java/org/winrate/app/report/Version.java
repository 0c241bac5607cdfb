package org.winrate.app.report;

import java.util.Objects;

/** Which winrate this is. */
public final class Version {
    private Version() {}

    public static String named() {
        return "winrate "
                + Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "(not packaged)");
    }
}

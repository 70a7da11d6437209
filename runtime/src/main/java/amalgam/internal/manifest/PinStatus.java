package amalgam.internal.manifest;

import java.util.Locale;

/** How a pinned file compared with upstream when it was last looked at. */
public enum PinStatus {
    UP_TO_DATE,
    OUT_OF_DATE,
    UNKNOWN;

    /** The word in the manifest. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}

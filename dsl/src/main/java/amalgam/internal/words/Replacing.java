package amalgam.internal.words;

import amalgam.internal.binding.Option;
import amalgam.internal.binding.Options;
import amalgam.shape.Mode;

/** The option of operations whose result takes the place of the shape so far. */
record Replacing(
        @Option(doc = "How a builder combines it.", or = "REPLACE")
        Mode mode) implements Options {}

package amalgam.internal.words;

import amalgam.internal.binding.Option;
import amalgam.internal.binding.Options;
import amalgam.shape.Mode;

/** The option of every curve, and of operations whose result is added. */
record Combining(
        @Option(doc = "How a builder combines it.", or = "ADD")
        Mode mode) implements Options {}

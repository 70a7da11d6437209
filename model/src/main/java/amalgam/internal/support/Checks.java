package amalgam.internal.support;

import amalgam.error.AmalgamException;

/** Argument checks whose messages name the operation, the argument, its value and the remedy. */
public final class Checks {
    /** The smallest size in millimetres: a hundred times the distance at which the kernel merges points. */
    public static final double SMALLEST = 1e-5;

    /** The largest size or coordinate in millimetres; further out a double cannot hold the kernel's tolerance. */
    public static final double LARGEST = 1e7;

    private Checks() {}

    public static double finite(String operation, String name, double value) {
        if (!Double.isFinite(value)) {
            throw refuse(operation, name, value, "it must be a finite number: check the arithmetic that gives it");
        }
        return value;
    }

    /** A coordinate or a signed distance. */
    public static double distance(String operation, String name, double value) {
        if (Math.abs(finite(operation, name, value)) > LARGEST) {
            throw refuse(operation, name, value, "the limit is 10,000,000 mm: scale the model down");
        }
        return value;
    }

    /** A length that makes a shape. */
    public static double size(String operation, String name, double value) {
        if (distance(operation, name, value) < SMALLEST) {
            throw refuse(
                    operation,
                    name,
                    value,
                    value > 0 ? "it must be at least 0.00001 mm" : "that makes no shape: use a value greater than 0");
        }
        return value;
    }

    public static double sizeOrZero(String operation, String name, double value) {
        if (value < 0) {
            throw refuse(operation, name, value, "it must be 0 or more");
        }
        return value == 0 ? 0 : size(operation, name, value);
    }

    /** A signed distance that makes a shape. */
    public static double nonZero(String operation, String name, double value) {
        if (Math.abs(distance(operation, name, value)) < SMALLEST) {
            throw refuse(operation, name, value, "that makes no shape: use a value other than 0");
        }
        return value;
    }

    /** Strictly between the bounds. */
    public static double between(String operation, String name, double value, double low, double high) {
        if (finite(operation, name, value) <= low || value >= high) {
            throw refuse(operation, name, value, "it must be more than " + span(low, " and less than ", high));
        }
        return value;
    }

    /** From one bound to the other, both allowed. */
    public static double within(String operation, String name, double value, double low, double high) {
        if (finite(operation, name, value) < low || value > high) {
            throw refuse(operation, name, value, "it must be from " + span(low, " to ", high));
        }
        return value;
    }

    /** An angle of at most one turn either way, and not zero. */
    public static double arc(String operation, String name, double degrees) {
        return nonZero(operation, name, within(operation, name, degrees, -360, 360));
    }

    public static AmalgamException refuse(String operation, String name, double value, String remedy) {
        return new AmalgamException(operation + ": " + name + " is " + Numbers.text(value) + ", but " + remedy);
    }

    private static String span(double low, String link, double high) {
        return Numbers.text(low) + link + Numbers.text(high);
    }
}

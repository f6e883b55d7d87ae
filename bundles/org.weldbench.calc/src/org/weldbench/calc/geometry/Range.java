package org.weldbench.calc.geometry;

/** A closed interval. */
public record Range(double min, double max) {
    public static Range between(double a, double b) {
        return new Range(Math.min(a, b), Math.max(a, b));
    }

    public static Range around(double middle, double size) {
        return new Range(middle - size / 2, middle + size / 2);
    }

    public double size() {
        return max - min;
    }

    public double middle() {
        return (min + max) / 2;
    }

    public boolean contains(double value) {
        return value >= min && value <= max;
    }

    public Range union(Range other) {
        return new Range(Math.min(min, other.min), Math.max(max, other.max));
    }

    /** The length that both cover; negative if there is a gap between them. */
    public double shared(Range other) {
        return Math.min(max, other.max) - Math.max(min, other.min);
    }
}

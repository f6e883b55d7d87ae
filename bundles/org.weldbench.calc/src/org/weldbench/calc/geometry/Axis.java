package org.weldbench.calc.geometry;

/** An axis in the plane of the welds. */
public enum Axis {
    X,
    Y;

    public double of(Vec vector) {
        return this == X ? vector.x() : vector.y();
    }

    public Vec unit() {
        return this == X ? new Vec(1, 0) : new Vec(0, 1);
    }

    public Axis other() {
        return this == X ? Y : X;
    }
}

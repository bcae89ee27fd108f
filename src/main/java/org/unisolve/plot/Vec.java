package org.unisolve.plot;

import java.util.List;
import org.unisolve.geometry.Point;
import org.unisolve.number.Real;

/** A point or direction of a scene, or with z = 0, of a page whose y runs upwards. */
record Vec(double x, double y, double z) {
    static final Vec ZERO = new Vec(0, 0, 0);

    static Vec of(double... c) {
        return new Vec(c[0], c.length > 1 ? c[1] : 0, c.length > 2 ? c[2] : 0);
    }

    static Vec of(Point point) {
        return of(point.coordinates().stream().mapToDouble(Real::toDouble).toArray());
    }

    static Vec mean(List<Vec> points) {
        return points.stream().reduce(ZERO, Vec::plus).times(1.0 / points.size());
    }

    double get(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    Vec plus(Vec other) {
        return new Vec(x + other.x, y + other.y, z + other.z);
    }

    Vec minus(Vec other) {
        return plus(other.times(-1));
    }

    Vec times(double factor) {
        return new Vec(x * factor, y * factor, z * factor);
    }

    /** The point a fraction of the way to another. */
    Vec towards(Vec other, double fraction) {
        return plus(other.minus(this).times(fraction));
    }

    double dot(Vec other) {
        return x * other.x + y * other.y + z * other.z;
    }

    Vec cross(Vec other) {
        return new Vec(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    double length() {
        return Math.sqrt(dot(this));
    }

    /** This direction with length 1, or zero. */
    Vec unit() {
        return length() > 0 ? times(1 / length()) : this;
    }
}

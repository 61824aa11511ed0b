package dev.baton.manager.drawing.chart;

/** What an axis measures. Its range and its ticks follow from the data. */
public record Axis(String label, Kind kind) {
    enum Kind {
        LINEAR,
        COUNT,
        LOG
    }

    public static Axis linear(String label) {
        return new Axis(label, Kind.LINEAR);
    }

    /** A linear axis whose ticks are whole numbers. */
    public static Axis count(String label) {
        return new Axis(label, Kind.COUNT);
    }

    /** Values of zero or less have no place on it, and count as missing. */
    public static Axis log(String label) {
        return new Axis(label, Kind.LOG);
    }

    boolean shows(double value) {
        return Double.isFinite(value) && (kind != Kind.LOG || value > 0);
    }
}

package dev.baton.manager.drawing.chart;

import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** An axis fitted to its data: round ticks, of which the first and the last enclose every value. */
public record Scale(Axis axis, List<BigDecimal> ticks) {
    private static final int MOST_INTERVALS = 8;

    static Scale fitting(Axis axis, DoubleStream values) {
        DoubleSummaryStatistics range = values.filter(axis::shows).summaryStatistics();
        double low = range.getCount() == 0 ? 1 : range.getMin();
        double high = range.getCount() == 0 ? 1 : range.getMax();
        return new Scale(axis, axis.kind() == Axis.Kind.LOG ? logTicks(low, high) : linearTicks(axis, low, high));
    }

    /** Like {@link #fitting}, but a linear axis includes zero, so that heights can be compared. */
    public static Scale fromZero(Axis axis, DoubleStream values) {
        return fitting(axis, DoubleStream.concat(DoubleStream.of(0), values));
    }

    /** Where a value lies, from 0 at the first tick to 1 at the last. */
    public double fraction(double value) {
        double first = stretch(ticks.get(0).doubleValue());
        double last = stretch(ticks.get(ticks.size() - 1).doubleValue());
        return (stretch(value) - first) / (last - first);
    }

    public static String label(BigDecimal tick) {
        return new DecimalFormat("#,##0.############", DecimalFormatSymbols.getInstance(Locale.ROOT)).format(tick);
    }

    private double stretch(double value) {
        return axis.kind() == Axis.Kind.LOG ? StrictMath.log10(value) : value;
    }

    private static List<BigDecimal> linearTicks(Axis axis, double low, double high) {
        double span = high > low ? high - low : Math.max(1, Math.abs(low));
        double least = Math.max(span / MOST_INTERVALS, axis.kind() == Axis.Kind.COUNT ? 1 : 0);
        BigDecimal step = roundNumber(rank(least, true));
        long first = (long) Math.floor(low / step.doubleValue());
        long last = Math.max(first + 1, (long) Math.ceil(high / step.doubleValue()));
        List<BigDecimal> ticks = new ArrayList<>();
        for (long multiple = first; multiple <= last; multiple++) {
            ticks.add(step.multiply(BigDecimal.valueOf(multiple)));
        }
        return ticks;
    }

    /** Every round number in a narrow range, and only powers of ten in a wide one. */
    private static List<BigDecimal> logTicks(double low, double high) {
        int first = rank(low, false);
        int last = Math.max(first + 1, rank(high, true));
        int stride = last - first <= MOST_INTERVALS ? 1 : 3 * (1 + (last - first) / (3 * MOST_INTERVALS));
        List<BigDecimal> ticks = new ArrayList<>();
        for (int rank = Math.floorDiv(first, stride) * stride; rank < last + stride; rank += stride) {
            ticks.add(roundNumber(rank));
        }
        return ticks;
    }

    /** The round numbers are 1, 2, 5, 10, 20 and so on, from rank 0, and likewise downwards. */
    private static BigDecimal roundNumber(int rank) {
        int digit = List.of(1, 2, 5).get(Math.floorMod(rank, 3));
        return BigDecimal.valueOf(digit).scaleByPowerOfTen(Math.floorDiv(rank, 3));
    }

    /** The rank of the nearest round number at or above a positive value, or at or below it. */
    private static int rank(double value, boolean above) {
        int rank = 3 * (int) Math.floor(StrictMath.log10(value)) - 1;
        while (roundNumber(rank).doubleValue() < value) {
            rank++;
        }
        return above || roundNumber(rank).doubleValue() <= value ? rank : rank - 1;
    }
}

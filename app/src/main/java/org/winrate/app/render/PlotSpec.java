package org.winrate.app.render;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.winrate.app.report.Chart;
import org.winrate.app.report.Chart.Axis;
import org.winrate.app.report.Chart.Layer;
import org.winrate.app.report.Chart.Mark;
import org.winrate.app.report.Chart.Point;
import org.winrate.app.report.Chart.Tone;

/** Translates a chart into the nested maps that Lets-Plot reads. The style of all charts is set here. */
final class PlotSpec {
    private static final int TITLE_SIZE = 15;
    private static final int TEXT_SIZE = 13;
    private static final int Y_AXIS_WIDTH = 70;
    private static final int PIXELS_PER_X_TICK = 85;
    private static final int MAX_Y_TICKS = 7;

    private PlotSpec() {}

    static Map<String, Object> of(Chart chart, int width, int height) {
        return map(
                "kind",
                "plot",
                "ggtitle",
                titles(chart, width),
                "ggsize",
                map("width", (double) width, "height", (double) height),
                "theme",
                theme(chart, width),
                "scales",
                scales(chart, width),
                "layers",
                new ArrayList<>(chart.layers().stream().map(PlotSpec::layer).toList()));
    }

    /** Lets-Plot does not wrap titles, so they are wrapped here. A character is about half as wide as its font's size. */
    private static Map<String, Object> titles(Chart chart, int width) {
        // The titles start where the plot does, to the right of the longest name on the y axis.
        int indent = chart.y().ticks().values().stream()
                .mapToInt(String::length)
                .max()
                .orElse(0);
        int plotWidth = width - Y_AXIS_WIDTH;
        return map(
                "text",
                TextRenderer.wrap(chart.title(), plotWidth * 2 / TITLE_SIZE - indent)
                        .strip(),
                "subtitle",
                TextRenderer.wrap(chart.subtitle(), plotWidth * 2 / TEXT_SIZE - indent)
                        .strip());
    }

    private static Map<String, Object> theme(Chart chart, int width) {
        boolean legendIsTooWide = width < 500 && coloursByName(chart.layers()).size() > 2;
        return map(
                "name",
                "minimal2",
                "legend_position",
                "bottom",
                "legend_direction",
                legendIsTooWide ? "vertical" : "horizontal",
                "plot_title",
                map("face", "bold", "size", (double) TITLE_SIZE),
                "plot_subtitle",
                map("size", (double) TEXT_SIZE),
                "axis_title",
                map("size", (double) TEXT_SIZE),
                "axis_text",
                map("size", 12.0),
                "legend_text",
                map("size", (double) TEXT_SIZE));
    }

    private static List<Object> scales(Chart chart, int width) {
        DoubleStream xs = points(chart).flatMapToDouble(point -> DoubleStream.of(point.x(), point.x2()));
        DoubleStream ys = points(chart).flatMapToDouble(point -> DoubleStream.of(point.y(), point.y2()));
        List<Object> scales = new ArrayList<>();
        scales.add(scale("x", chart.x(), xs, width / PIXELS_PER_X_TICK));
        scales.add(scale("y", chart.y(), ys, MAX_Y_TICKS));

        // Lets-Plot merges legends with the same title, and would draw a line's key over a box's. So one title is empty
        // and the other is a space.
        List<Layer> stroked =
                chart.layers().stream().filter(layer -> !isFilled(layer)).toList();
        List<Layer> filled = chart.layers().stream().filter(PlotSpec::isFilled).toList();
        legend("color", "", coloursByName(stroked)).ifPresent(scales::add);
        legend("linetype", "", lineTypesByName(stroked)).ifPresent(scales::add);
        legend("fill", " ", coloursByName(filled)).ifPresent(scales::add);
        return scales;
    }

    private static Stream<Point> points(Chart chart) {
        return chart.layers().stream().flatMap(layer -> layer.points().stream());
    }

    private static Map<String, Object> scale(String aesthetic, Axis axis, DoubleStream values, int maxTicks) {
        var range = DoubleStream.concat(values, DoubleStream.of(0).filter(zero -> axis.showsZero()))
                .summaryStatistics();
        // Lets-Plot leaves no margin on a log axis.
        double logMargin = 1.05 * Math.pow(range.getMax() / range.getMin(), 0.03);
        Map<Double, String> ticks = switch (axis.scale()) {
            case LINEAR -> axis.ticks();
            case WHOLE -> AxisTicks.whole(range.getMin(), range.getMax(), maxTicks);
            case PERCENT -> AxisTicks.percent(range.getMin(), range.getMax(), maxTicks);
            case LOG -> AxisTicks.logarithmic(range.getMin() / logMargin, range.getMax() * logMargin, maxTicks);
        };
        Map<String, Object> scale = map(
                "aesthetic",
                aesthetic,
                "name",
                axis.label(),
                "trans",
                axis.scale() == Chart.Scale.LOG ? "log10" : "identity");
        if (!ticks.isEmpty()) {
            scale.putAll(map("breaks", List.copyOf(ticks.keySet()), "labels", List.copyOf(ticks.values())));
        }
        if (axis.scale() == Chart.Scale.LOG) {
            scale.put("limits", List.of(range.getMin() / logMargin, range.getMax() * logMargin));
        } else if (!axis.ticks().isEmpty()) {
            scale.put("limits", List.of(-0.5, ticks.size() - 0.5));
        } else if (axis.showsZero()) {
            scale.put("limits", List.of(range.getMin(), range.getMax()));
        }
        return scale;
    }

    private static Map<String, String> coloursByName(List<Layer> layers) {
        Map<String, String> colours = new LinkedHashMap<>();
        layers.stream()
                .filter(layer -> !layer.name().isEmpty())
                .forEach(layer -> colours.put(layer.name(), colour(layer.tone())));
        return colours;
    }

    private static Map<String, String> lineTypesByName(List<Layer> layers) {
        Map<String, String> types = new LinkedHashMap<>();
        layers.stream()
                .filter(layer -> !layer.name().isEmpty())
                .forEach(layer -> types.put(layer.name(), lineType(layer)));
        return types;
    }

    private static String lineType(Layer layer) {
        return layer.mark() == Mark.DASHED ? "dashed" : "solid";
    }

    private static Optional<Object> legend(String aesthetic, String title, Map<String, String> valuesByName) {
        return valuesByName.isEmpty()
                ? Optional.empty()
                : Optional.of(map(
                        "aesthetic",
                        aesthetic,
                        "name",
                        title,
                        "limits",
                        List.copyOf(valuesByName.keySet()),
                        "values",
                        List.copyOf(valuesByName.values())));
    }

    private static boolean isFilled(Layer layer) {
        return layer.mark() == Mark.BOXES || layer.mark() == Mark.BAND;
    }

    private static Map<String, Object> layer(Layer layer) {
        Map<String, Object> spec = switch (layer.mark()) {
            case LINE -> map("geom", "path", "size", 1.0);
            case DASHED -> map("geom", "path", "size", 0.7);
            case POINTS -> map("geom", "point", "size", 4.0);
            case SMALL_POINTS -> map("geom", "point", "size", 2.2);
            case SEGMENTS ->
                map("geom", "segment", "size", 3.0, "mapping", map("x", "x", "y", "y", "xend", "x2", "yend", "y2"));
            case BOXES ->
                map(
                        "geom",
                        "rect",
                        "size",
                        0.3,
                        "color",
                        "white",
                        "mapping",
                        map("xmin", "x", "ymin", "y", "xmax", "x2", "ymax", "y2"));
            // Lets-Plot's own ribbon would extend the y axis to zero, so a band is drawn as a polygon.
            case BAND -> map("geom", "polygon", "size", 0.0, "alpha", 0.4);
            case LABELS -> map("geom", "text", "size", 6.0, "mapping", map("x", "x", "y", "y", "label", "text"));
        };
        List<Point> points = layer.mark() == Mark.BAND ? outline(layer.points()) : layer.points();
        Function<Function<Point, Object>, List<Object>> column =
                value -> points.stream().map(value).toList();
        spec.put(
                "data",
                map(
                        "x",
                        column.apply(Point::x),
                        "y",
                        column.apply(Point::y),
                        "x2",
                        column.apply(Point::x2),
                        "y2",
                        column.apply(Point::y2),
                        "text",
                        column.apply(Point::text),
                        "name",
                        column.apply(point -> layer.name())));
        Map<Object, Object> mapping =
                new LinkedHashMap<>((Map<?, ?>) spec.getOrDefault("mapping", map("x", "x", "y", "y")));
        String paint = isFilled(layer) ? "fill" : "color";
        if (layer.name().isEmpty()) {
            spec.put(paint, colour(layer.tone()));
        } else {
            mapping.put(paint, "name");
        }
        // A key in the legend shows dashes only if they are mapped from the name, as its colour is.
        if (layer.mark() == Mark.LINE || layer.mark() == Mark.DASHED) {
            if (layer.name().isEmpty()) {
                spec.put("linetype", lineType(layer));
            } else {
                mapping.put("linetype", "name");
            }
        }
        spec.putAll(map("mapping", mapping, "sampling", "none", "tooltips", "none"));
        return spec;
    }

    /** Returns the corners of a band's polygon: out along one edge, and back along the other. */
    private static List<Point> outline(List<Point> band) {
        List<Point> corners = new ArrayList<>(band);
        for (int i = band.size() - 1; i >= 0; i--) {
            corners.add(Point.at(band.get(i).x(), band.get(i).y2()));
        }
        return corners;
    }

    private static String colour(Tone tone) {
        return switch (tone) {
            case BLUE -> "#0072B2";
            case ORANGE -> "#D55E00";
            case GREEN -> "#009E73";
            case PURPLE -> "#CC79A7";
            case SKY -> "#8CCBF0";
            case GREY -> "#999999";
            case BLACK -> "#222222";
        };
    }

    private static Map<String, Object> map(Object... keysAndValues) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            map.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return map;
    }
}

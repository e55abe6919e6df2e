package giveway.picture;

import java.io.StringReader;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** Reads a picture back as XML, and measures it against its own axes. */
final class Svg {
  private Svg() {}

  static List<String> find(Picture picture, String xpath) throws Exception {
    Document svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(picture.svg())));
    NodeList nodes =
        (NodeList)
            XPathFactory.newInstance().newXPath().evaluate(xpath, svg, XPathConstants.NODESET);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> nodes.item(i).getTextContent().strip())
        .toList();
  }

  static double[] numbers(String text) {
    return Pattern.compile("-?[\\d.]+")
        .matcher(text.replace('\u2212', '-'))
        .results()
        .mapToDouble(each -> Double.parseDouble(each.group()))
        .toArray();
  }

  /** Gives the value at a pixel along an axis, by the first and the last number on that. */
  static DoubleUnaryOperator scale(Picture picture, int axis) throws Exception {
    List<double[]> ticks = ticks(picture, axis);
    double[] first = ticks.get(0);
    double[] last = ticks.get(ticks.size() - 1);
    return pixel -> first[0] + (pixel - first[1]) * (last[0] - first[0]) / (last[1] - first[1]);
  }

  /** The number and the pixel of each tick of an axis. */
  static List<double[]> ticks(Picture picture, int axis) throws Exception {
    String ticks = "//g[@class='" + "xy".charAt(axis) + "-ticks']/g";
    List<String> values = find(picture, ticks);
    List<String> places = find(picture, ticks + "/@transform");
    return IntStream.range(0, values.size())
        .mapToObj(i -> new double[] {numbers(values.get(i))[0], numbers(places.get(i))[axis]})
        .toList();
  }

  /** The least and the largest value, along an axis, of an outline. */
  static double[] extent(Picture picture, String outline, int axis) throws Exception {
    DoubleUnaryOperator scale = scale(picture, axis);
    double[] all = numbers(outline);
    DoubleSummaryStatistics range =
        IntStream.range(0, all.length / 2)
            .mapToDouble(i -> scale.applyAsDouble(all[2 * i + axis]))
            .summaryStatistics();
    return new double[] {range.getMin(), range.getMax()};
  }

  /** In metres, all that these outlines of a map fill. */
  static Geometry area(Picture picture, String xpath) throws Exception {
    DoubleUnaryOperator x = scale(picture, 0);
    DoubleUnaryOperator y = scale(picture, 1);
    GeometryFactory factory = new GeometryFactory();
    Geometry all = factory.createPolygon();
    for (String outline : find(picture, xpath)) {
      Geometry filled = factory.createPolygon();
      for (String ring : outline.split("Z", 0)) {
        double[] pixels = numbers(ring);
        int count = pixels.length / 2;
        Coordinate[] corners = new Coordinate[count + 1];
        Arrays.setAll(
            corners,
            i ->
                new Coordinate(
                    x.applyAsDouble(pixels[i % count * 2]),
                    y.applyAsDouble(pixels[i % count * 2 + 1])));
        filled = filled.symDifference(factory.createPolygon(corners).buffer(0));
      }
      all = all.union(filled);
    }
    return all;
  }
}

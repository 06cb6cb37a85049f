package dev.locus.formats.internal.points;

import dev.locus.api.BadInputException;
import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Matrix;
import dev.locus.api.oilfield.PointCloud;
import dev.locus.formats.internal.InputFile;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringTokenizer;

/** Reads the vertices of a PLY file: text, or binary in either byte order. */
public final class Ply {
  private static final int MAX_HEADER_LINES = 10_000;
  private static final int MAX_LINE = 1 << 16;
  private static final List<String> AXES = List.of("x", "y", "z");

  private enum Type {
    CHAR("int8", 1),
    UCHAR("uint8", 1),
    SHORT("int16", 2),
    USHORT("uint16", 2),
    INT("int32", 4),
    UINT("uint32", 4),
    FLOAT("float32", 4),
    DOUBLE("float64", 8);

    private final String alias;
    private final int bytes;

    Type(String alias, int bytes) {
      this.alias = alias;
      this.bytes = bytes;
    }

    static Type named(String name) {
      return Arrays.stream(values())
          .filter(type -> type.name().equalsIgnoreCase(name) || type.alias.equals(name))
          .findFirst()
          .orElseThrow(
              () -> new BadInputException("the header has the unknown type '" + name + "'"));
    }
  }

  /** A scalar or, with the type of its length, a list. */
  private record Attribute(String name, Type type, Optional<Type> length) {}

  private record Element(String name, long count, List<Attribute> attributes) {}

  private final InputStream in;
  private Optional<ByteOrder> order = Optional.empty();
  private Iterator<String> words = Collections.emptyIterator();

  private Ply(InputStream in) {
    this.in = in;
  }

  /** Whether the name or the first line says so. */
  public static boolean isPly(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = InputFile.open(file)) {
      return file.toString().matches("(?is).*\\.ply")
          || new String(in.readNBytes(4), StandardCharsets.ISO_8859_1).matches("ply\\s");
    } catch (IOException e) {
      throw InputFile.failure(file, e);
    }
  }

  public static PointCloud read(Path file) {
    try (InputStream in = new BufferedInputStream(InputFile.open(file))) {
      return new Ply(in).cloud();
    } catch (EOFException e) {
      throw new BadInputException(
          file + ": is cut: it ends before the vertices that its header announces", e);
    } catch (IOException e) {
      throw InputFile.failure(file, e);
    } catch (BadInputException e) {
      throw e.at(file.toString());
    }
  }

  private PointCloud cloud() throws IOException {
    for (Element element : header()) {
      if (element.name().equals("vertex")) {
        return vertices(element);
      }
      for (long k = 0; k < element.count() && !element.attributes().isEmpty(); k++) {
        row(element, k);
      }
    }
    throw new BadInputException("has no element 'vertex'");
  }

  private List<Element> header() throws IOException {
    if (!line().equals(List.of("ply"))) {
      throw new BadInputException("is no PLY file: the first line is not 'ply'");
    }
    List<Element> elements = new ArrayList<>();
    for (int number = 2; number < MAX_HEADER_LINES; number++) {
      List<String> line = line();
      String text = String.join(" ", line);
      if (text.equals("end_header")) {
        return elements;
      } else if (text.matches("format (ascii|binary_(big|little)_endian) .*")) {
        order =
            text.contains("ascii")
                ? Optional.empty()
                : Optional.of(
                    text.contains("big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
      } else if (text.matches("element \\S+ \\d{1,18}")) {
        elements.add(new Element(line.get(1), Long.parseLong(line.get(2)), new ArrayList<>()));
      } else if (text.matches("property (list \\S+ )?\\S+ \\S+") && !elements.isEmpty()) {
        int last = line.size() - 1;
        elements
            .get(elements.size() - 1)
            .attributes()
            .add(
                new Attribute(
                    line.get(last).toLowerCase(Locale.ROOT),
                    Type.named(line.get(last - 1)),
                    last == 4 ? Optional.of(Type.named(line.get(2))) : Optional.empty()));
      } else if (!text.matches("(?s)((comment|obj_info).*)?")) {
        throw new BadInputException("line " + number + " is not part of a PLY header");
      }
    }
    throw new BadInputException(
        "the header has no end within " + Numerals.count(MAX_HEADER_LINES, "line"));
  }

  private PointCloud vertices(Element element) throws IOException {
    List<String> names = element.attributes().stream().map(Attribute::name).toList();
    if (!names.containsAll(AXES)) {
      throw new BadInputException("its vertices have " + names + ", not x, y and z");
    }
    List<double[]> points = new ArrayList<>();
    for (long k = 0; k < element.count(); k++) {
      double[] row = row(element, k);
      double[] point = AXES.stream().mapToDouble(axis -> row[names.indexOf(axis)]).toArray();
      if (Arrays.stream(point).allMatch(Double::isFinite)) {
        points.add(point);
        PointTable.requireRoom(points.size());
      }
    }
    long lost = element.count() - points.size();
    return new PointCloud(
        Matrix.real(points.size(), 3, (i, axis) -> points.get(i)[axis]),
        lost == 0
            ? List.of()
            : List.of(
                "Left out "
                    + Numerals.count(lost, "point")
                    + " with a coordinate that is not finite."));
  }

  /** One value for each attribute; of a list, its length. */
  private double[] row(Element element, long index) throws IOException {
    double[] row = new double[element.attributes().size()];
    try {
      while (order.isEmpty() && !words.hasNext()) {
        words = line().iterator();
      }
      for (int j = 0; j < row.length; j++) {
        Attribute attribute = element.attributes().get(j);
        row[j] = value(attribute.length().orElse(attribute.type()));
        for (long k = 0; attribute.length().isPresent() && k < (long) row[j]; k++) {
          value(attribute.type());
        }
      }
      if (words.hasNext()) {
        throw new BadInputException("has more values than the header announces");
      }
      return row;
    } catch (BadInputException e) {
      throw e.at(element.name() + " " + (index + 1));
    }
  }

  private double value(Type type) throws IOException {
    if (order.isEmpty()) {
      return number();
    }
    ByteBuffer bytes = ByteBuffer.wrap(in.readNBytes(type.bytes)).order(order.get());
    if (bytes.remaining() < type.bytes) {
      throw new EOFException();
    }
    return switch (type) {
      case CHAR -> bytes.get();
      case UCHAR -> bytes.get() & 0xff;
      case SHORT -> bytes.getShort();
      case USHORT -> bytes.getShort() & 0xffff;
      case INT -> bytes.getInt();
      case UINT -> (double) Integer.toUnsignedLong(bytes.getInt());
      case FLOAT -> bytes.getFloat();
      case DOUBLE -> bytes.getDouble();
    };
  }

  private double number() {
    if (!words.hasNext()) {
      throw new BadInputException("has fewer values than the header announces");
    }
    String word = words.next();
    try {
      return Double.parseDouble(word);
    } catch (NumberFormatException e) {
      if (word.matches("(?i)[-+]?(nan|inf)")) {
        return Double.NaN;
      }
      throw new BadInputException(
          "'" + word.substring(0, Math.min(40, word.length())) + "' is not a number", e);
    }
  }

  /** The words of the next line, without a byte-order mark. */
  private List<String> line() throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    int next = in.read();
    if (next < 0) {
      throw new EOFException();
    }
    for (; next >= 0 && next != '\n'; next = in.read()) {
      line.write(next);
      if (line.size() > MAX_LINE) {
        throw new BadInputException("has a line longer than " + Numerals.count(MAX_LINE, "byte"));
      }
    }
    return Collections.list(
            new StringTokenizer(line.toString(StandardCharsets.UTF_8), " \t\r\uFEFF"))
        .stream()
        .map(String::valueOf)
        .toList();
  }
}

package dev.locus.formats.internal.behaviours;

import dev.locus.api.BadInputException;
import dev.locus.api.NoAnswerException;
import dev.locus.api.behaviours.Observation;
import dev.locus.api.math.Rational;
import dev.locus.exact.internal.generalised.Effort;
import dev.locus.exact.internal.parse.PolynomialReader;
import dev.locus.exact.internal.ring.Fields;
import dev.locus.formats.internal.Document;
import dev.locus.formats.internal.Encoding;
import dev.locus.formats.internal.InputFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** A JSON or YAML file with a model, observations, or both. */
final class ProblemFile {
  private static final int SMALL_BYTES = 1 << 19;

  /** As a {@link Document}, a list of points takes up to this many times its text. */
  private static final int GROWTH = 64;

  private static final Set<String> GAPS = Set.of("", "nan", ".nan", "~");

  private final Path file;
  private final Document document;
  private final Map<Integer, Observation> streamed;

  private ProblemFile(Path file, Document document, Map<Integer, Observation> streamed) {
    this.file = file;
    this.streamed = streamed;
    this.document =
        document.find("formatVersion").isPresent()
            ? document.requireReadableVersion()
            : document.allowKeys(
                "variables",
                "components",
                "characteristic",
                "parameters",
                "equations",
                "observations");
  }

  static ProblemFile read(Path file) {
    return read(file, SMALL_BYTES);
  }

  /**
   * Reads a file; if it is JSON and has more than this many bytes, through a {@link PointStream}.
   */
  static ProblemFile read(Path file, int smallBytes) {
    String source = InputFile.name(file);
    try (InputStream raw = InputFile.open(file)) {
      byte[] head = raw.readNBytes(smallBytes);
      InputStream whole = new SequenceInputStream(new ByteArrayInputStream(head), raw);
      if (head.length == smallBytes && decode(head, source).stripLeading().startsWith("{")) {
        PointStream stream = new PointStream(whole, source);
        return new ProblemFile(
            file, Document.parse(stream.skeleton(), source), stream.observations());
      }
      byte[] bytes =
          whole.readNBytes(
              (int) Math.min(Integer.MAX_VALUE - 16, Runtime.getRuntime().maxMemory() / GROWTH));
      if (whole.read() >= 0) {
        throw new NoAnswerException(
            NoAnswerException.Reason.LIMIT,
            source
                + ": YAML of more than "
                + (bytes.length >> 20)
                + " MB does not fit; use JSON or a CSV grid, or raise the heap with"
                + " LOCUS_OPTS=-Xmx...");
      }
      return new ProblemFile(file, Document.parse(decode(bytes, source), source), Map.of());
    } catch (IOException e) {
      throw InputFile.failure(file, e);
    }
  }

  /** A number; plain ones skip the expression parser. */
  static Rational number(String text) {
    try {
      return Rational.parse(text);
    } catch (BadInputException notPlain) {
      return PolynomialReader.constant(text, Fields.RATIONALS);
    }
  }

  Document document() {
    return document;
  }

  List<Observation> observations(Shape shape) {
    List<Document> items = document.find("observations").map(ModelFiles::itemsOf).orElse(List.of());
    return IntStream.range(0, items.size())
        .mapToObj(
            index -> {
              Observation known = streamed.get(index);
              Observation observation =
                  known == null ? observation(items.get(index), shape) : known;
              return items.get(index).check(() -> shape.require(observation));
            })
        .toList();
  }

  private Observation observation(Document item, Shape shape) {
    if (item.isScalar()) {
      return tables(item, shape);
    } else if (item.isObject() && item.find("at").isPresent()) {
      throw item.error(
          "expected an observation, which is a list of points, but found one point; put the points"
              + " in another pair of brackets");
    } else if (item.isObject()) {
      Document grid =
          item.allowKeys("grid", "file").find("file").isPresent()
              ? item.get("file")
              : item.get("grid");
      return item.find("file").isPresent() || grid.isScalar()
          ? tables(grid, shape)
          : grid(grid, shape);
    }
    Observation.Builder builder = Observation.builder();
    for (Document entry : item.list()) {
      int[] point =
          ModelFiles.itemsOf(entry.allowKeys("at", "value").get("at")).stream()
              .mapToInt(Document::integer)
              .toArray();
      add(builder, point, entry.get("value"), entry, shape);
    }
    return item.check(builder::build);
  }

  private Observation tables(Document names, Shape shape) {
    List<Path> paths =
        ModelFiles.itemsOf(names).stream().map(name -> name.as(this::beside)).toList();
    return names.check(() -> TableReader.read(paths, shape));
  }

  private Path beside(String name) {
    try {
      return file.resolveSibling(name);
    } catch (InvalidPathException e) {
      throw new BadInputException("this is no file name", e);
    }
  }

  private static Observation grid(Document grid, Shape shape) {
    Observation.Builder builder = Observation.builder();
    fill(builder, grid, new int[shape.dimension()], 0, shape);
    return grid.check(builder::build);
  }

  /** Lists nested once for each index, the first outermost. Null and NaN are holes. */
  private static void fill(
      Observation.Builder builder, Document part, int[] point, int depth, Shape shape) {
    if (depth < point.length) {
      List<Document> items = part.list();
      for (int index = 0; index < items.size(); index++) {
        point[depth] = index;
        fill(builder, items.get(index), point, depth + 1, shape);
      }
    } else if (part.isList()
        || part.isObject()
        || (part.isScalar() && !GAPS.contains(part.text().toLowerCase(Locale.ROOT)))) {
      add(builder, point, part, part, shape);
    }
  }

  private static void add(
      Observation.Builder builder, int[] point, Document value, Document place, Shape shape) {
    Rational[] values =
        ModelFiles.itemsOf(value).stream()
            .map(part -> part.as(ProblemFile::number))
            .toArray(Rational[]::new);
    Effort.reserve(0);
    place.check(
        () -> {
          shape.require(point, values.length);
          return builder.add(point, values);
        });
  }

  private static String decode(byte[] bytes, String source) {
    try {
      return Encoding.decode(bytes);
    } catch (BadInputException e) {
      throw e.at(source);
    }
  }
}

package dev.locus.formats.internal.matrices;

import dev.locus.api.BadInputException;
import dev.locus.api.internal.Shapes;
import dev.locus.api.systems.MatrixValue;
import dev.locus.api.systems.Time;
import dev.locus.formats.internal.Document;
import dev.locus.formats.internal.Encoding;
import dev.locus.formats.internal.InputFile;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The named matrices of one problem, from whichever kind of file. */
public final class MatrixSet {
  private static final Pattern FILE_NAME = Pattern.compile("(?i).+\\.(csv|tsv|txt|dat|mtx|mat)");
  private static final List<String> SAMPLE_TIMES = List.of("Ts", "dt");

  private final String source;
  private final Map<String, MatrixValue> matrices = new LinkedHashMap<>();

  /** The names given as a flat list, which may mean a row or a column. */
  private final Set<String> flat = new HashSet<>();

  private Optional<Time> time = Optional.empty();
  private String hint = "";
  private boolean strict = true;

  private MatrixSet(String source) {
    this.source = source;
  }

  /**
   * Reads the matrices with these names from a JSON, YAML or MAT file. Only a MAT file may hold
   * others.
   */
  public static MatrixSet read(Path file, List<String> names) {
    MatrixSet set = new MatrixSet(InputFile.name(file));
    byte[] bytes = InputFile.bytes(file);
    if (MatFiles.recognises(set.source, bytes)) {
      set.addVariables(bytes, names);
    } else if (FILE_NAME.matcher(set.source).matches() && !set.source.endsWith(".txt")) {
      throw new BadInputException(
          set.source
              + ": holds one matrix only; give a file for each matrix, as in "
              + names.get(0)
              + "="
              + set.source);
    } else {
      String text = set.check(() -> Encoding.decode(bytes));
      MatrixLimits.requireDocument(set.source, text);
      set.addFields(Document.parse(text, set.source), file, names);
    }
    return set;
  }

  /** Reads each matrix from a CSV, MatrixMarket or MAT file of its own. */
  public static MatrixSet read(Map<String, Path> files, List<String> names) {
    MatrixSet set =
        new MatrixSet(
            files.values().stream().map(InputFile::name).collect(Collectors.joining(", ")));
    files.forEach(
        (name, file) -> {
          if (!names.contains(name)) {
            throw BadInputException.unknown("matrix", name, names);
          }
          set.matrices.put(name, MatrixFiles.read(file, name));
        });
    return set;
  }

  public boolean has(String name) {
    return find(name).isPresent();
  }

  /** The matrix with this name, unless it is absent or empty. */
  public Optional<MatrixValue> find(String name) {
    return Optional.ofNullable(matrices.get(name))
        .filter(matrix -> matrix.rows() > 0 && matrix.columns() > 0);
  }

  /** A matrix that must be there. A flat list is a row. */
  public MatrixValue get(String name) {
    return find(name)
        .orElseThrow(
            () ->
                new BadInputException(
                    matrices.containsKey(name)
                        ? name + " is empty"
                        : "the matrix '" + name + "' is missing" + hint));
  }

  /** A matrix that must be there. A flat list is a column if it has this many entries. */
  public MatrixValue get(String name, int rows) {
    MatrixValue matrix = get(name);
    return flat.contains(name) && matrix.columns() == rows ? Blocks.transpose(matrix) : matrix;
  }

  /** A row or column that must be there, as a column. */
  public MatrixValue column(String name) {
    MatrixValue matrix = get(name);
    if (matrix.rows() > 1 && matrix.columns() > 1) {
      throw new BadInputException(
          name + " is " + Shapes.of(matrix) + ", but must be a list of numbers");
    }
    return matrix.rows() == 1 ? Blocks.transpose(matrix) : matrix;
  }

  /**
   * Refuses any matrix but these, unless the file is a MAT file or a saved result, which hold other
   * things too.
   */
  public void allowOnly(String... names) {
    List<String> allowed = List.of(names);
    matrices.keySet().stream()
        .filter(name -> strict && !allowed.contains(name))
        .findFirst()
        .ifPresent(
            name -> {
              throw new BadInputException(
                  "'" + name + "' does not belong with " + String.join(", ", allowed));
            });
  }

  /** The time that the file states; continuous if it states none. */
  public Time time() {
    return time.orElse(Time.CONTINUOUS);
  }

  /** Builds something from these matrices; an error gets the file's name put in front. */
  public <T> T check(Supplier<T> build) {
    try {
      return build.get();
    } catch (BadInputException e) {
      throw e.at(source);
    }
  }

  private void addVariables(byte[] bytes, List<String> names) {
    MatFiles.Variables variables =
        MatFiles.read(
            source,
            bytes,
            name -> names.contains(name) || SAMPLE_TIMES.contains(name) || name.equals("time"));
    matrices.putAll(variables.matrices());
    strict = false;
    hint =
        "; the file holds "
            + (variables.names().isEmpty()
                ? "nothing"
                : String.join(", ", variables.names().stream().limit(20).toList()))
            + (matrices.isEmpty()
                ? " (save an ss object's matrices, from dssdata, as variables)"
                : "");
    time = Optional.ofNullable(variables.texts().get("time")).map(text -> check(() -> time(text)));
    for (String name : SAMPLE_TIMES) {
      find(name)
          .ifPresent(
              step ->
                  time =
                      time.or(
                          () ->
                              Optional.of(
                                  step.toMatrix().re(0, 0) == 0
                                      ? Time.CONTINUOUS
                                      : Time.DISCRETE)));
    }
  }

  private void addFields(Document document, Path file, List<String> names) {
    if (document.find("formatVersion").isPresent()) {
      document.requireReadableVersion();
      strict = false;
    } else {
      document.allowKeys(
          Stream.concat(names.stream(), Stream.of("time", "parameters")).toArray(String[]::new));
    }
    time = document.find("time").map(value -> value.as(MatrixSet::time));
    EntryReader reader =
        new EntryReader(document.find("parameters").map(list -> list.list(Document::text)));
    for (String name : names) {
      document.find(name).ifPresent(value -> matrices.put(name, matrix(name, value, file, reader)));
    }
  }

  private MatrixValue matrix(String name, Document value, Path file, EntryReader reader) {
    if (value.isScalar()) {
      return FILE_NAME.matcher(value.text()).matches()
          ? value.check(() -> MatrixFiles.read(sibling(file, value.text()), name))
          : reader.read(1, 1, (i, j) -> value);
    }
    List<Document> rows = value.list();
    if (rows.stream().noneMatch(Document::isList)) {
      flat.add(name);
      MatrixLimits.require(value.place(), rows.size(), rows.size());
      return reader.read(1, rows.size(), (i, j) -> rows.get(j));
    }
    int columns = rows.get(0).list().size();
    for (int i = 0; i < rows.size(); i++) {
      int length = rows.get(i).list().size();
      if (length != columns) {
        throw rows.get(i)
            .error(
                "row "
                    + (i + 1)
                    + " of "
                    + name
                    + " has "
                    + length
                    + (length == 1 ? " entry" : " entries")
                    + ", but row 1 has "
                    + columns);
      }
    }
    MatrixLimits.require(value.place(), rows.size(), columns);
    return reader.read(rows.size(), columns, (i, j) -> rows.get(i).list().get(j));
  }

  private static Path sibling(Path file, String name) {
    try {
      return file.resolveSibling(name);
    } catch (InvalidPathException e) {
      throw new BadInputException("'" + name + "' is not a valid path", e);
    }
  }

  private static Time time(String text) {
    return Arrays.stream(Time.values())
        .filter(known -> known.name().equalsIgnoreCase(text.strip()))
        .findFirst()
        .orElseThrow(
            () -> BadInputException.unknown("time", text, List.of("continuous", "discrete")));
  }
}

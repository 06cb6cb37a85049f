package dev.locus.formats.internal.matrices;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.locus.api.BadInputException;
import dev.locus.api.LocusException;
import dev.locus.api.NoAnswerException;
import dev.locus.api.math.Matrix;
import dev.locus.api.systems.MatrixValue;
import dev.locus.formats.internal.OutputFile;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Sink;
import us.hebi.matlab.mat.types.Sinks;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/**
 * Reads and writes MAT level 5, the format of MATLAB's {@code save -v7} and SciPy's {@code
 * savemat}.
 */
public final class MatFiles {
  private static final int HEADER = 128;

  private MatFiles() {}

  /** What a file holds under the names asked for, and the names of all its variables. */
  record Variables(
      Map<String, MatrixValue> matrices, Map<String, String> texts, List<String> names) {}

  /** Whether the file is meant as a MAT file, by its name or its first bytes. */
  static boolean recognises(String name, byte[] bytes) {
    String head = head(bytes);
    return name.toLowerCase(Locale.ROOT).endsWith(".mat")
        || head.matches("(?s)MATLAB \\d\\.\\d MAT-file.*");
  }

  /** Reads the wanted variables or, if there is none of them, those fields of the only struct. */
  static Variables read(String file, byte[] bytes, Predicate<String> wanted) {
    requireLevel5(file, bytes);
    try {
      Map<String, Array> arrays = new LinkedHashMap<>();
      for (MatFile.Entry entry :
          Mat5.newReader(Sources.wrap(bytes))
              .disableSubsystemProcessing()
              .setBufferAllocator(new Budget(file))
              .readMat()
              .getEntries()) {
        arrays.put(entry.getName(), entry.getValue());
      }
      List<Struct> structs =
          arrays.values().stream()
              .filter(array -> array instanceof Struct && array.getNumElements() == 1)
              .map(Struct.class::cast)
              .toList();
      if (arrays.keySet().stream().noneMatch(wanted) && structs.size() == 1) {
        arrays.clear();
        structs.get(0).getFieldNames().forEach(name -> arrays.put(name, structs.get(0).get(name)));
      }
      Variables variables =
          new Variables(new LinkedHashMap<>(), new LinkedHashMap<>(), List.copyOf(arrays.keySet()));
      arrays.forEach(
          (name, array) -> {
            if (wanted.test(name) && array instanceof Char text) {
              variables.texts().put(name, text.getString());
            } else if (wanted.test(name)) {
              variables.matrices().put(name, MatrixValue.of(matrix(file + ": " + name, array)));
            }
          });
      return variables;
    } catch (LocusException e) {
      throw e;
    } catch (IOException
        | RuntimeException
        | AssertionError
        | OutOfMemoryError
        | StackOverflowError e) {
      // The library trusts the sizes that a file declares, so damage surfaces in many forms.
      throw new BadInputException(file + ": the MAT file is damaged or cut short", e);
    }
  }

  /** Saves matrices, numbers, texts and tables of texts ({@code String[][]}) under their names. */
  public static void write(Path file, Map<String, ?> variables) {
    MatFile mat = Mat5.newMatFile();
    variables.forEach((name, value) -> mat.addArray(name, array(value)));
    OutputFile.write(
        file,
        out -> {
          try (Sink sink =
              Sinks.wrapNonSeeking(
                  new FilterOutputStream(out) {
                    @Override
                    public void write(byte[] bytes, int from, int length) throws IOException {
                      out.write(bytes, from, length);
                    }

                    /** The caller still has to rename the file. */
                    @Override
                    public void close() {}
                  })) {
            Mat5.newWriter(sink)
                .setDeflateLevel(java.util.zip.Deflater.NO_COMPRESSION)
                .writeMat(mat);
          }
        });
  }

  private static Array array(Object value) {
    if (value instanceof Matrix matrix) {
      us.hebi.matlab.mat.types.Matrix stored =
          matrix.isComplex()
              ? Mat5.newComplex(matrix.rows(), matrix.columns())
              : Mat5.newMatrix(matrix.rows(), matrix.columns());
      for (int j = 0; j < matrix.columns(); j++) {
        for (int i = 0; i < matrix.rows(); i++) {
          stored.setDouble(i, j, matrix.re(i, j));
          if (matrix.isComplex()) {
            stored.setImaginaryDouble(i, j, matrix.im(i, j));
          }
        }
      }
      return stored;
    } else if (value instanceof String[][] texts) {
      Cell cell = Mat5.newCell(texts.length, texts.length == 0 ? 0 : texts[0].length);
      for (int i = 0; i < texts.length; i++) {
        for (int j = 0; j < texts[i].length; j++) {
          cell.set(i, j, Mat5.newString(texts[i][j]));
        }
      }
      return cell;
    } else if (value instanceof Number number) {
      return Mat5.newScalar(number.doubleValue());
    }
    return value instanceof Boolean truth
        ? Mat5.newLogicalScalar(truth)
        : Mat5.newString(value.toString());
  }

  private static Matrix matrix(String place, Array array) {
    if (!(array instanceof us.hebi.matlab.mat.types.Matrix stored)
        || array.getNumDimensions() != 2) {
      throw new BadInputException(place + " is not a numeric matrix of two dimensions");
    }
    int rows = stored.getNumRows();
    int columns = stored.getNumCols();
    MatrixLimits.require(place, rows, columns);
    double[] re = new double[rows * columns];
    double[] im = new double[stored.isComplex() ? re.length : 0];
    if (stored instanceof Sparse sparse) {
      sparse.forEach(
          (i, j, real, imaginary) -> {
            re[Objects.checkIndex(i, rows) + j * rows] = real;
            if (im.length > 0) {
              im[i + j * rows] = imaginary;
            }
          });
    } else {
      Arrays.setAll(re, stored::getDouble);
      Arrays.setAll(im, stored::getImaginaryDouble);
    }
    return stored.isComplex()
        ? Matrix.columnMajor(rows, columns, re, im)
        : Matrix.columnMajor(rows, columns, re);
  }

  private static void requireLevel5(String file, byte[] bytes) {
    String head = head(bytes);
    String found = null;
    if (head.startsWith("MATLAB 7.3") || head.startsWith("\u0089HDF")) {
      found = "is a MAT 7.3 (HDF5) file, which Locus does not read";
    } else if (head.startsWith("# Created by Octave") || head.startsWith("Octave-1")) {
      found = "is in Octave's own format, which Locus does not read";
    } else if (!head.endsWith("IM") && !head.endsWith("MI")) {
      found = "is not a MAT file of level 5";
    }
    if (found != null) {
      throw new BadInputException(
          file
              + ": "
              + found
              + "; load it in MATLAB or Octave and save it again with save('file.mat', '-v7')");
    }
  }

  private static String head(byte[] bytes) {
    return new String(bytes, 0, Math.min(bytes.length, HEADER), ISO_8859_1);
  }

  /** Keeps what a compressed file unpacks to within a quarter of the heap. */
  private static final class Budget implements BufferAllocator {
    private final String file;
    private long left = Runtime.getRuntime().maxMemory() / 4;

    Budget(String file) {
      this.file = file;
    }

    @Override
    public ByteBuffer allocate(int bytes) {
      left -= bytes;
      if (left < 0) {
        throw new NoAnswerException(
            NoAnswerException.Reason.LIMIT,
            file
                + ": its variables pass the limit of a quarter of the heap; raise it with"
                + " LOCUS_OPTS=-Xmx...");
      }
      return ByteBuffer.allocate(bytes);
    }

    @Override
    public void release(ByteBuffer buffer) {}
  }
}

package dev.locus.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.locus.api.BadInputException;
import dev.locus.api.oilfield.Gather;
import dev.locus.api.oilfield.Pick;
import dev.locus.testkit.SharedData;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SeismicFilesTest {
  private static final GatherOptions SPACED = GatherOptions.defaults().withOffsets(0, 10, false);

  @TempDir Path folder;

  /** A SEG-Y file of two-sample traces, laid out from the standard's byte positions. */
  private Path segy(
      ByteOrder order, int format, int bytes, int traces, BiConsumer<Integer, ByteBuffer> fill)
      throws IOException {
    int length = 240 + 2 * bytes;
    ByteBuffer file = ByteBuffer.allocate(3600 + traces * length).order(order);
    file.putShort(3216, (short) 2000).putShort(3220, (short) 2).putShort(3224, (short) format);
    for (int i = 0; i < traces; i++) {
      fill.accept(i, file.slice(3600 + i * length, length).order(order).putShort(114, (short) 2));
    }
    return Files.write(folder.resolve("test.sgy"), file.array());
  }

  private Path floats(int traces, BiConsumer<Integer, ByteBuffer> fill) throws IOException {
    return segy(
        ByteOrder.BIG_ENDIAN,
        5,
        4,
        traces,
        (i, trace) -> fill.accept(i, trace.putFloat(240, i + 1f)));
  }

  private static double[] offsets(Gather gather) {
    return IntStream.range(0, gather.traces()).mapToDouble(gather::offset).toArray();
  }

  @Test
  void decodesEachSampleFormatInBothByteOrders() throws IOException {
    for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
      assertThat(
              first(
                  segy(
                      order, 1, 4, 3, (i, t) -> t.putInt(240, 0xC276A000).putInt(244, 0x40280000))))
          .containsExactly(-118.625f, 0.15625f);
      assertThat(first(segy(order, 2, 4, 3, (i, t) -> t.putInt(240, -70_000).putInt(244, 3))))
          .containsExactly(-70_000, 3);
      assertThat(
              first(
                  segy(
                      order,
                      3,
                      2,
                      3,
                      (i, t) -> t.putShort(240, (short) -300).putShort(242, (short) 7))))
          .containsExactly(-300, 7);
      assertThat(first(segy(order, 5, 4, 3, (i, t) -> t.putFloat(240, -1.5f).putFloat(244, 2))))
          .containsExactly(-1.5f, 2);
      assertThat(first(segy(order, 6, 8, 3, (i, t) -> t.putDouble(240, -1.5).putDouble(248, 2))))
          .containsExactly(-1.5f, 2);
      assertThat(first(segy(order, 8, 1, 3, (i, t) -> t.put(240, (byte) -3).put(241, (byte) 5))))
          .containsExactly(-3, 5);
      assertThat(first(segy(order, 11, 2, 3, (i, t) -> t.putShort(240, (short) 40_000))))
          .containsExactly(40_000, 0);
    }
  }

  private static float[] first(Path file) {
    return SeismicFiles.readGather(file, SPACED).trace(0);
  }

  @Test
  void takesOffsetsFromScaledCoordinatesAndConvertsFeet() throws IOException {
    Path file =
        floats(
            3,
            (i, t) ->
                t.putShort(70, (short) -10)
                    .putInt(72, 1000)
                    .putInt(80, 1000 + 30 * i)
                    .putInt(84, 40 * i));
    assertThat(offsets(SeismicFiles.readGather(file, GatherOptions.defaults())))
        .containsExactly(0, 5, 10);
    byte[] bytes = Files.readAllBytes(file);
    bytes[3255] = 2;
    assertThat(offsets(SeismicFiles.readGather(Files.write(file, bytes), GatherOptions.defaults())))
        .containsExactly(new double[] {0, 1.524, 3.048}, within(1e-12));
    assertThat(
            offsets(
                SeismicFiles.readGather(
                    floats(3, (i, t) -> {}), GatherOptions.defaults().withOffsets(233, 25, true))))
        .containsExactly(283, 258, 233);
  }

  @Test
  void readsOneGatherOfSeveral() throws IOException {
    Path file =
        floats(
            24,
            (i, t) ->
                t.putInt(8, 100 + i / 8)
                    .putInt(20, i % 8)
                    .putInt(36, 10 * i)
                    .putShort(28, (short) (i == 9 ? 2 : 1)));
    Gather second = SeismicFiles.readGather(file, GatherOptions.defaults().withIndex(2));
    assertThat(offsets(second)).containsExactly(80, 100, 110, 120, 130, 140, 150);
    assertThat(second.notes()).hasSize(2);
    assertThat(offsets(SeismicFiles.readGather(file, GatherOptions.defaults().withCdp(3))))
        .containsExactly(30, 110, 190);
    assertThatThrownBy(() -> SeismicFiles.readGather(file, GatherOptions.defaults().withIndex(4)))
        .hasMessageContaining("holds 3 gathers");
  }

  @Test
  void saysThatOffsetsAreMissingOrTheFileIsCut() throws IOException {
    assertThatThrownBy(
            () -> SeismicFiles.readGather(floats(3, (i, t) -> {}), GatherOptions.defaults()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("no offsets");
    for (String name : List.of("a.su", "a.sgy")) {
      Path file = written(name);
      Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) - 9));
      assertThatThrownBy(() -> SeismicFiles.readGather(file, SPACED))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("is cut: trace 3 has 243 of its 252 bytes");
    }
  }

  private Path written(String name) {
    SeismicFiles.write(
        folder.resolve(name),
        new Gather(
            new double[] {-12.5, 0, 37.5},
            new float[][] {{1, 2, 3}, {4, 5, 6}, {7, 8, -9}},
            0.1,
            0.004,
            List.of()));
    return folder.resolve(name);
  }

  @Test
  void readsWhatItWrites() {
    for (String name : List.of("a.su", "a.sgy")) {
      Gather read = SeismicFiles.readGather(written(name), GatherOptions.defaults());
      assertThat(offsets(read)).containsExactly(-12.5, 0, 37.5);
      assertThat(read.trace(2)).containsExactly(7, 8, -9);
      assertThat(List.of(read.startTime(), read.interval())).containsExactly(0.1, 0.004);
    }
  }

  @Test
  void refusesDamagedFilesWithoutCrashing() throws IOException {
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < 400; round++) {
      byte[] bytes =
          Files.readAllBytes(
              round < 2
                  ? written(round + (round == 0 ? ".su" : ".sgy"))
                  : folder.resolve(round % 2 == 0 ? "0.su" : "1.sgy"));
      for (int k = 0; k < 30; k++) {
        bytes[bytes.length - 1 - random.nextInt(Math.min(bytes.length, 1200))] =
            (byte) random.nextInt();
      }
      Path file =
          Files.write(
              folder.resolve("damaged"),
              Arrays.copyOf(bytes, round % 5 == 0 ? random.nextInt(bytes.length) : bytes.length));
      try {
        assertThat(SeismicFiles.readGather(file, GatherOptions.defaults()).traces()).isPositive();
      } catch (BadInputException e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(50, 399);
  }

  @Test
  void readsOtherPeoplesFilesInBothByteOrders() {
    Gather big = SeismicFiles.readGather(SharedData.file("seismic/Format1msb.sgy"), SPACED);
    Gather little = SeismicFiles.readGather(SharedData.file("seismic/Format1lsb.sgy"), SPACED);
    assertThat(big.samples()).isEqualTo(75);
    assertThat(little.trace(7)).containsExactly(big.trace(7));
    Gather small =
        SeismicFiles.readGather(
            SharedData.file("seismic/small-lsb.su"), SPACED.withInterval(0.004));
    assertThat(List.of(small.traces(), small.samples())).containsExactly(25, 50);
  }

  @Test
  void readsPicksInEachLayout() throws IOException {
    List<List<Pick>> expected =
        List.of(
            List.of(new Pick(0, 0.5), new Pick(100, 0.625)),
            List.of(new Pick(0, 1), new Pick(100, 1.125)));
    for (String text :
        List.of(
            "event,offset,time\na,0,0.5\nb,0,1\na,100,0.625\nb,100,1.125\n",
            "offset (m),t1 (ms),t2 (ms)\n0,500,1000\n100,625,1125\n",
            "0 0.5\n100 0.625\n0 1\n100 1.125\n",
            "time,x\n1,0\n0.5,0\n0.625,100\n1.125,100\n")) {
      assertThat(
              SeismicFiles.readPicks(
                  Files.writeString(folder.resolve("picks.csv"), text),
                  TableOptions.defaults(),
                  false))
          .as(text)
          .isEqualTo(expected);
    }
    assertThatThrownBy(
            () ->
                SeismicFiles.readPicks(
                    Files.writeString(folder.resolve("picks.csv"), "offset,time\n0,500\n"),
                    TableOptions.defaults(),
                    false))
        .hasMessageContaining("line 2")
        .hasMessageContaining("time_ms");
  }
}

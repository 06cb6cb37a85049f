package dev.locus.formats.internal.seismic;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;

/** The encodings of samples, under their SEG-Y codes. */
enum SampleFormat {
  IBM(1, 4),
  INT32(2, 4),
  INT16(3, 2),
  FLOAT(5, 4),
  DOUBLE(6, 8),
  INT24(7, 3),
  INT8(8, 1),
  INT64(9, 8),
  UINT32(10, 4),
  UINT16(11, 2),
  UINT64(12, 8),
  UINT24(15, 3),
  UINT8(16, 1);

  final int code;
  final int bytes;

  SampleFormat(int code, int bytes) {
    this.code = code;
    this.bytes = bytes;
  }

  static Optional<SampleFormat> of(int code) {
    return Arrays.stream(values()).filter(format -> format.code == code).findFirst();
  }

  /** The sample with this index in a buffer of samples. */
  double read(ByteBuffer samples, int index) {
    long bits = 0;
    for (int k = 0; k < bytes; k++) {
      int place = samples.order() == ByteOrder.BIG_ENDIAN ? k : bytes - 1 - k;
      bits = bits << 8 | (samples.get(index * bytes + place) & 0xff);
    }
    return switch (this) {
      // A sign, a power of 16 in excess 64, and a fraction of 24 bits.
      case IBM ->
          Math.scalb(
              (bits >> 31 == 0 ? 1.0 : -1.0) * (bits & 0xffffff),
              4 * (int) ((bits >> 24 & 0x7f) - 64) - 24);
      case FLOAT -> Float.intBitsToFloat((int) bits);
      case DOUBLE -> Double.longBitsToDouble(bits);
      case INT8, INT16, INT24, INT32, INT64 ->
          (double) (bits << (64 - 8 * bytes) >> (64 - 8 * bytes));
      case UINT8, UINT16, UINT24, UINT32, UINT64 -> bits < 0 ? bits + 0x1p64 : (double) bits;
    };
  }
}

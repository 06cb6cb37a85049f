package dev.locus.formats.internal.seismic;

import java.nio.ByteBuffer;

/** The header fields that are used, each at its byte position counted from 0. */
enum Field {
  SEQUENCE(0, 4),
  SHOT(8, 4),
  SOURCE_POINT(16, 4),
  CDP(20, 4),
  TRACE_KIND(28, 2),
  OFFSET(36, 4),
  COORDINATE_SCALAR(70, 2),
  SOURCE_X(72, 4),
  SOURCE_Y(76, 4),
  RECEIVER_X(80, 4),
  RECEIVER_Y(84, 4),
  COORDINATE_UNITS(88, 2),
  DELAY(108, 2),
  SAMPLES(114, 2),
  INTERVAL(116, 2),
  FILE_INTERVAL(3216, 2),
  FILE_SAMPLES(3220, 2),
  FILE_FORMAT(3224, 2),
  FILE_UNITS(3254, 2),
  FILE_REVISION(3500, 2),
  FILE_FIXED_LENGTH(3502, 2),
  FILE_EXTENDED_HEADERS(3504, 2);

  static final int TRACE_HEADER = 240;
  static final int TEXT_HEADER = 3200;
  static final int FILE_HEADER = 3600;

  private final int position;
  private final int bytes;

  Field(int position, int bytes) {
    this.position = position;
    this.bytes = bytes;
  }

  int get(ByteBuffer header) {
    return bytes == 4 ? header.getInt(position) : header.getShort(position);
  }

  /** The value of a two-byte field that is never negative. */
  int unsigned(ByteBuffer header) {
    return get(header) & 0xffff;
  }

  void put(ByteBuffer header, long value) {
    if (bytes == 4) {
      header.putInt(position, (int) value);
    } else {
      header.putShort(position, (short) value);
    }
  }
}

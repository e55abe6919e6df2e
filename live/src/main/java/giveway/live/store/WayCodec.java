package giveway.live.store;

import giveway.fleet.Checkpoint;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** A way as bytes. Ways are long and change often, which is too much for JSON. */
final class WayCodec {
  private static final int BYTES_PER_MOVE = Integer.BYTES + Double.BYTES + Float.BYTES + 1;

  private WayCodec() {}

  static byte[] encode(Checkpoint.Way way) {
    ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES + way.moves().size() * BYTES_PER_MOVE);
    bytes.putLong(way.first());
    for (Checkpoint.Promised each : way.moves()) {
      bytes.putInt(each.move()).putDouble(each.stamp()).putFloat((float) each.duration());
      bytes.put((byte) (each.likely() ? 1 : 0));
    }
    return bytes.array();
  }

  static Checkpoint.Way decode(byte[] encoded) {
    ByteBuffer bytes = ByteBuffer.wrap(encoded);
    long first = bytes.getLong();
    List<Checkpoint.Promised> moves = new ArrayList<>();
    while (bytes.hasRemaining()) {
      moves.add(
          new Checkpoint.Promised(
              bytes.getInt(), bytes.getDouble(), bytes.getFloat(), bytes.get() != 0));
    }
    return new Checkpoint.Way(first, moves);
  }
}

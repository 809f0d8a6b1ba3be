package nl.looptijd.tables;

import java.io.IOException;
import java.io.InputStream;

/** Stops at a size limit, and reports a stream that breaks off as the file's fault. */
final class LimitedStream extends InputStream {
  private final InputStream source;
  private final long limit;
  private final String what;
  private long count;

  LimitedStream(InputStream source, long limit, String what) {
    this.source = source;
    this.limit = limit;
    this.what = what;
  }

  @Override
  public int read() {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) {
    try {
      int read = source.read(buffer, offset, length);
      count += Math.max(read, 0);
      if (count > limit) {
        throw Limits.exceeded(what, limit);
      }
      return read;
    } catch (IOException e) {
      throw FileContent.unreadable();
    }
  }
}

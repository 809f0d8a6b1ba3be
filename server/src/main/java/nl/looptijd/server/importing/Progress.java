package nl.looptijd.server.importing;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;

/** Tells how far the sending of a file has come, every few megabytes and at the end. */
final class Progress extends FilterInputStream {
  private static final long STEP = 8 << 20;

  private final Path file;
  private final long size;
  private final PrintWriter out;
  private long sent;

  Progress(InputStream content, Path file, long size, PrintWriter out) {
    super(content);
    this.file = file;
    this.size = size;
    this.out = out;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int read = super.read(buffer, offset, length);
    if (read > 0) {
      long before = sent;
      sent += read;
      if (sent == size) {
        out.printf(
            Locale.ROOT, "%s: sent %,d kB, waiting for the service%n", file, (size + 1023) / 1024);
      } else if (sent / STEP > before / STEP) {
        out.printf(Locale.ROOT, "%s: sent %d%%%n", file, 100 * sent / size);
      }
    }
    return read;
  }
}

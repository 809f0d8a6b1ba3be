package nl.looptijd.tables;

import nl.looptijd.contract.refusal.TooLarge;

/**
 * How large a file may be.
 *
 * @param bytes as it is sent, and a zip or gzip file also once it is unpacked
 * @param rows below the header, not counting empty ones
 */
public record Limits(long bytes, int rows) {
  static final long MEGABYTE = 1 << 20;

  /** A zip file or workbook is held in memory, because its index comes last. */
  static final long ZIPPED_BYTES = 16 * MEGABYTE;

  static final long WORKBOOK_UNPACKED_BYTES = 256 * MEGABYTE;
  static final long WORKBOOK_TEXT_BYTES = 32 * MEGABYTE;
  static final int ZIP_ENTRIES = 1000;
  static final int ROW_CHARACTERS = 256 * 1024;
  static final int COLUMNS = 500;

  public static Limits of(int megabytes, int rows) {
    return new Limits(megabytes * MEGABYTE, rows);
  }

  /** Refuses at once a file whose size is known. */
  public void check(long size) {
    if (size > bytes) {
      throw exceeded("The file", bytes);
    }
  }

  static TooLarge exceeded(String what, long bytes) {
    String size = bytes % MEGABYTE == 0 ? bytes / MEGABYTE + " MB" : bytes + " bytes";
    return new TooLarge(what + " is larger than the limit of " + size + ".");
  }
}

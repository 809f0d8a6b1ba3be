package nl.looptijd.tables;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import nl.looptijd.contract.refusal.BadInput;
import nl.looptijd.contract.refusal.TooLarge;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** A zip file: a workbook, or a wrapper around one other file. */
final class Archive {
  private final ZipFile zip;
  private final List<ZipArchiveEntry> files;

  Archive(byte[] bytes) throws IOException {
    zip = ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get();
    files =
        Collections.list(zip.getEntries()).stream()
            .filter(entry -> !entry.isDirectory() && !entry.getName().startsWith("__MACOSX/"))
            .toList();
    if (files.size() > Limits.ZIP_ENTRIES) {
      throw new TooLarge("A zip file holds at most " + Limits.ZIP_ENTRIES + " files.");
    }
  }

  boolean isWorkbook() {
    return zip.getEntry("[Content_Types].xml") != null;
  }

  /**
   * Unpacks everything once without keeping it, because the sizes that a zip states can be false.
   */
  void checkWorkbookSize() throws IOException {
    long left = Limits.WORKBOOK_UNPACKED_BYTES;
    long textLeft = Limits.WORKBOOK_TEXT_BYTES;
    for (ZipArchiveEntry file : files) {
      long size = unpackedSize(file, left);
      left -= size;
      // Only the sheets are streamed; the shared texts and the styles stay in memory.
      textLeft -= file.getName().contains("worksheets/") ? 0 : size;
      if (left < 0) {
        throw Limits.exceeded("The unpacked workbook", Limits.WORKBOOK_UNPACKED_BYTES);
      }
      if (textLeft < 0) {
        throw Limits.exceeded("The text in the workbook", Limits.WORKBOOK_TEXT_BYTES);
      }
    }
  }

  InputStream onlyFile(long limit) throws IOException {
    if (zip.getEntry("mimetype") != null) {
      throw new BadInput("file", "is an OpenDocument file; save it as xlsx or CSV");
    }
    if (files.size() != 1) {
      throw new BadInput("file", "is a zip of " + files.size() + " files; send one at a time");
    }
    if (files.get(0).getSize() > limit) {
      throw Limits.exceeded("The unpacked file", limit);
    }
    return zip.getInputStream(files.get(0));
  }

  /** Stops counting once it is past the limit. */
  private long unpackedSize(ZipArchiveEntry file, long limit) throws IOException {
    if (file.getSize() > limit) {
      return file.getSize();
    }
    try (InputStream content = zip.getInputStream(file)) {
      byte[] buffer = new byte[1 << 16];
      long size = 0;
      for (int read = 0; read >= 0 && size <= limit; read = content.read(buffer)) {
        size += read;
      }
      return size;
    }
  }
}

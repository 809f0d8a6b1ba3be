package nl.looptijd.letters.pdf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.DeflaterOutputStream;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;

/** Bytes that are compressed already, so that a PDF only has to copy them. */
final class Deflated {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  Deflated(byte[] plain) throws IOException {
    try (OutputStream out = new DeflaterOutputStream(bytes)) {
      out.write(plain);
    }
  }

  COSStream stream() throws IOException {
    COSStream stream = new COSStream();
    stream.setItem(COSName.FILTER, COSName.FLATE_DECODE);
    try (OutputStream out = stream.createRawOutputStream()) {
      bytes.writeTo(out);
    }
    return stream;
  }
}

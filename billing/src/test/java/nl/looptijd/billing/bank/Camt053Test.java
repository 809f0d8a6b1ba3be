package nl.looptijd.billing.bank;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.List;
import nl.looptijd.contract.refusal.BadInput;
import nl.looptijd.contract.refusal.TooLarge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The sample statements are made up, and hold the same transactions in two versions. */
class Camt053Test {

  @ParameterizedTest
  @ValueSource(strings = {"02", "08"})
  void bookedEntriesAreReadAndABatchIsSplit(String version) {
    List<BankEntry> entries = read(sample(version));
    assertThat(entries)
        .map(
            one ->
                one.amount()
                    + " "
                    + one.valueDate()
                    + " "
                    + one.returned()
                    + " "
                    + one.details().name())
        .containsExactly(
            "120.50 2026-03-01 false Zoë Proef",
            "30.00 2026-03-02 false null",
            "45.00 2026-03-02 false null",
            "-30.00 2026-03-02 true null");
    assertThat(entries.get(0).details().remittance()).isEqualTo("RF74000000000001");
  }

  @Test
  void aTransactionHasOneFingerprintInEitherVersion() {
    assertThat(read(sample("02"))).isEqualTo(read(sample("08")));
    assertThat(read(sample("02"))).map(BankEntry::fingerprint).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "windows-1252"})
  void aFileThatAnEditorSavedInAnotherEncodingReadsTheSame(String encoding) {
    assertThat(Camt053.read(sample("02").getBytes(Charset.forName(encoding))))
        .isEqualTo(read(sample("02")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          >120.50<           | >-120.50<          | Amt: is negative
          >120.50<           | >120.505<          | Amt: has more than 2 decimals
          >120.50<           | >120,50<           | Amt: is not an amount
          >120.50<           | >120.51<           | Stmt: does not add up
          "EUR">120.50       | "USD">120.50       | Amt: is in the currency USD
          NL13TEST0123456789 | NL13TEST0123456788 | IBAN: is not an IBAN
          >2026-03-01<       | >01-03-2026<       | Dt: is not a date
          camt.053.001.02    | camt.052.001.02    | Document: has the namespace
          </Document>        | ''                 | is not well-formed XML
          <Document          | <!DOCTYPE Document [<!ENTITY x "y">]><Document | has a DOCTYPE
          """)
  void aBrokenFileIsRefusedWithItsCause(String good, String bad, String message) {
    assertThatThrownBy(() -> read(sample("02").replace(good, bad)))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }

  @Test
  void nestingPastTheLimitIsRefused() {
    assertThatThrownBy(() -> read("<a>".repeat(100))).isInstanceOf(TooLarge.class);
  }

  private static List<BankEntry> read(String xml) {
    return Camt053.read(xml.getBytes(UTF_8));
  }

  private static String sample(String version) {
    try (InputStream in =
        Camt053Test.class.getResourceAsStream("/camt.053.001." + version + ".xml")) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

package nl.looptijd.server.billing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.LocalDate;
import nl.looptijd.server.testing.MadeUp;
import nl.looptijd.server.testing.Reply;
import nl.looptijd.server.testing.RunningService;

/** A made-up camt.053 statement of one day. */
final class BankFile {
  static final String IBAN = "NL13TEST0123456789";

  private final LocalDate day;
  private final StringBuilder entries = new StringBuilder();

  BankFile(LocalDate day) {
    this.day = day;
  }

  BankFile in(String amount, String remittance) {
    return entry(amount, "CRDT", false, remittance);
  }

  BankFile out(String amount, String remittance) {
    return entry(amount, "DBIT", false, remittance);
  }

  BankFile takenBack(String amount, String remittance) {
    return entry(amount, "DBIT", true, remittance);
  }

  Reply sendTo(RunningService service) {
    String xml =
        """
        <Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.053.001.08"><BkToCstmrStmt><Stmt>
        <Id>%d</Id><Acct><Id><IBAN>%s</IBAN></Id></Acct>%s</Stmt></BkToCstmrStmt></Document>
        """
            .formatted(MadeUp.serial(), IBAN, entries);
    return service.admin().send("POST", "/bank-statements", xml.getBytes(UTF_8));
  }

  private BankFile entry(String amount, String direction, boolean reversal, String remittance) {
    entries.append(
        """
        <Ntry><Amt Ccy="EUR">%s</Amt><CdtDbtInd>%s</CdtDbtInd><RvslInd>%s</RvslInd><Sts><Cd>BOOK</Cd></Sts>
        <BookgDt><Dt>%s</Dt></BookgDt><NtryDtls><TxDtls><RmtInf><Ustrd>%s</Ustrd></RmtInf></TxDtls></NtryDtls></Ntry>
        """
            .formatted(amount, direction, reversal, day, remittance));
    return this;
  }
}

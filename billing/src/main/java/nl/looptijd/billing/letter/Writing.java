package nl.looptijd.billing.letter;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import nl.looptijd.billing.account.Account;
import nl.looptijd.billing.account.InterestRates;
import nl.looptijd.billing.event.InvoiceIssued;
import nl.looptijd.billing.event.Statement;
import nl.looptijd.billing.ledger.Ledger;
import nl.looptijd.billing.payment.PaymentReference;
import nl.looptijd.contract.history.Contract;
import nl.looptijd.contract.identity.TextRef;
import nl.looptijd.contract.money.Money;
import nl.looptijd.letters.document.Block;
import nl.looptijd.letters.document.Wording;
import nl.looptijd.letters.writing.SupplierDetails;
import nl.looptijd.vault.Texts;

/** What every billing letter is written from, and the passages that they share. */
record Writing(
    Wording words,
    Contract contract,
    Account account,
    LocalDate day,
    InterestRates rates,
    SupplierDetails supplier,
    Texts texts) {

  Block.Quotation quote(TextRef text) {
    return new Block.Quotation(texts.read(text).orElseThrow());
  }

  /** What to pay or get back. */
  Block.Highlight headline(InvoiceIssued invoice) {
    Money amount = invoice.amountInclVat();
    Money toPay = toPay(invoice);
    if (amount.signum() < 0) {
      return new Block.Highlight(
          words.say("headline.back"), words.formats().amount(amount.negate()), null);
    }
    return new Block.Highlight(
        words.say("headline.pay"),
        words.formats().amount(toPay),
        toPay.signum() > 0 ? words.say("headline.by", invoice.dueDate()) : null);
  }

  /** How that happens. */
  List<Block> settling(InvoiceIssued invoice) {
    Money amount = invoice.amountInclVat();
    if (amount.signum() < 0) {
      return List.of(words.paragraph("settle.back"));
    }
    List<Block> blocks = new ArrayList<>();
    Money toPay = toPay(invoice);
    if (amount.isMoreThan(toPay)) {
      blocks.add(words.paragraph("settle.credit", amount.minus(toPay)));
    }
    if (toPay.signum() > 0) {
      String how = "settle." + contract.signed().paymentMethod();
      blocks.add(
          words.paragraph(
              how, toPay, invoice.dueDate(), supplier.iban(), supplier.name(), reference(invoice)));
    }
    return blocks;
  }

  static String reference(InvoiceIssued invoice) {
    return PaymentReference.ofInvoice(invoice.number());
  }

  /** Such as "instalment March 2026". */
  String nameOf(InvoiceIssued invoice) {
    YearMonth month = invoice.month();
    Statement statement = invoice.statement();
    if (month != null) {
      return words.say("kind.INSTALMENT", words.formats().month(month));
    }
    return words.say("kind." + (statement == null ? invoice.kind() : statement.kind()));
  }

  private Money toPay(InvoiceIssued invoice) {
    return Ledger.of(account, rates, day).debt(invoice.invoiceId()).outstanding().total();
  }
}

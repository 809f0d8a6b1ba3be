package nl.looptijd.billing.statement;

import java.util.List;
import nl.looptijd.billing.account.Account;
import nl.looptijd.billing.account.AccountCommand;
import nl.looptijd.billing.account.Books;
import nl.looptijd.billing.event.InvoiceIssued;
import nl.looptijd.billing.event.Statement;
import nl.looptijd.billing.invoicing.Draft;
import nl.looptijd.billing.invoicing.StandingStatement;

/** Takes back a statement of a period that, after a correction, is not over or never was (K1). */
record AnnulStatement(StandingStatement standing) implements AccountCommand {

  @Override
  public List<InvoiceIssued> decide(Account account, Books books) {
    InvoiceIssued invoice = standing.invoice();
    Statement statement = standing.statement();
    return List.of(
        Draft.creditOn(invoice, statement.balance(), statement.vatInBalance())
            .issue(Draft.Particulars.crediting(invoice.invoiceId(), null), account, books));
  }
}

package nl.looptijd.billing.invoicing;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import nl.looptijd.billing.account.Account;
import nl.looptijd.billing.event.InvoiceIssued;
import nl.looptijd.billing.event.Statement;
import nl.looptijd.contract.identity.ContractId;

/** A statement that no later one has replaced and that has not been annulled. */
public record StandingStatement(InvoiceIssued invoice, Statement statement) {

  public static List<StandingStatement> of(Account account, ContractId contract) {
    return account
        .invoicesOf(contract)
        .filter(invoice -> invoice.statement() != null && successorOf(invoice, account).isEmpty())
        .map(invoice -> new StandingStatement(invoice, requireNonNull(invoice.statement())))
        .toList();
  }

  /** The correction or annulment. An agent's credit note, which has a description, is neither. */
  public static Optional<InvoiceIssued> successorOf(InvoiceIssued statement, Account account) {
    return account
        .creditsOn(statement.invoiceId())
        .filter(later -> later.description() == null)
        .findFirst();
  }
}

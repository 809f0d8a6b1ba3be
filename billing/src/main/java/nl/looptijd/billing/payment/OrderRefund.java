package nl.looptijd.billing.payment;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import nl.looptijd.billing.account.Account;
import nl.looptijd.billing.account.AccountCommand;
import nl.looptijd.billing.account.Amounts;
import nl.looptijd.billing.account.BillingRefusal;
import nl.looptijd.billing.account.Books;
import nl.looptijd.billing.event.RefundOrdered;
import nl.looptijd.billing.ledger.Ledger;
import nl.looptijd.contract.identity.TextRef;
import nl.looptijd.contract.money.Money;
import nl.looptijd.contract.refusal.Violation;
import org.jspecify.annotations.Nullable;

/** Pays out part of the credit, or without an amount all of it (rule B10). */
public record OrderRefund(@Nullable Money amount, @Nullable TextRef bankAccount)
    implements AccountCommand {
  public OrderRefund {
    if (amount != null) {
      Amounts.requirePositive("amount", amount);
    }
  }

  @Override
  public List<RefundOrdered> decide(Account account, Books books) {
    Money credit = Ledger.today(account, books).credit();
    Money refund = requireNonNullElse(amount, credit);
    List<Violation> broken = new ArrayList<>();
    if (credit.signum() == 0 || refund.isMoreThan(credit)) {
      broken.add(
          BillingRefusal.NOT_ENOUGH_CREDIT.underRule("B10", "The credit is " + credit + "."));
    }
    if (bankAccount == null) {
      broken.add(
          BillingRefusal.IBAN_REQUIRED.underRule(
              "B10", "The customer has no IBAN on record, so the refund has to name one."));
    }
    BillingRefusal.unless(broken);
    return List.of(new RefundOrdered(UUID.randomUUID(), refund, requireNonNull(bankAccount)));
  }
}

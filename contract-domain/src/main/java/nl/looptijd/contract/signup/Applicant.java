package nl.looptijd.contract.signup;

import java.util.Optional;
import nl.looptijd.contract.identity.CustomerId;
import nl.looptijd.contract.refusal.Article;
import nl.looptijd.contract.refusal.Violation;
import nl.looptijd.contract.rules.ContractRefusal;
import nl.looptijd.contract.terms.Terms;

/** What the rules need to know of who signs. An account means an e-mail address. */
public record Applicant(CustomerId customerId, boolean consumer, boolean hasAccount) {

  public Optional<Violation> checkAccount(Terms terms) {
    Article required = terms.signUp().account();
    String detail = "This product needs an account, so the customer needs an e-mail address.";
    return required == null || hasAccount
        ? Optional.empty()
        : Optional.of(ContractRefusal.ACCOUNT_REQUIRED.under(required, detail));
  }
}

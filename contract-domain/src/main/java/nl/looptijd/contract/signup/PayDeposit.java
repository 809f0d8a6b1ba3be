package nl.looptijd.contract.signup;

import nl.looptijd.contract.event.DepositPaid;
import nl.looptijd.contract.history.Contract;
import nl.looptijd.contract.money.Money;
import nl.looptijd.contract.refusal.Article;
import nl.looptijd.contract.refusal.BadInput;
import nl.looptijd.contract.rules.Circumstances;
import nl.looptijd.contract.rules.ContractRefusal;
import nl.looptijd.contract.rules.Decision;
import nl.looptijd.contract.rules.LifecycleCommand;

/** Records money that came in towards the deposit (rule S10). */
public record PayDeposit(Money amount) implements LifecycleCommand {

  private static final Money MAX = Money.of("1000000000");

  public PayDeposit {
    if (amount.signum() <= 0 || amount.isMoreThan(MAX)) {
      throw new BadInput("amount", "must be more than zero, and at most " + MAX);
    }
  }

  @Override
  public Decision decide(Contract contract, Circumstances now) {
    if (DepositRules.deadline(contract).isEmpty()) {
      Article article = now.termsOf(contract).signUp().maxDeposit().article();
      return Decision.refuse(
          ContractRefusal.NO_DEPOSIT_DUE.under(article, "No deposit is still to be paid."));
    }
    return Decision.accept(new DepositPaid(amount));
  }
}

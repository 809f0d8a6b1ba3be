package nl.looptijd.billing.ledger;

import nl.looptijd.contract.money.Money;

/** What is owed, in the order that a payment goes to it (ZFG 14.3). */
public record Outstanding(Money costs, Money interest, Money principal) {
  public static final Outstanding NOTHING = new Outstanding(Money.ZERO, Money.ZERO, Money.ZERO);

  public Money total() {
    return costs.plus(interest).plus(principal);
  }

  public Outstanding plus(Outstanding other) {
    return new Outstanding(
        costs.plus(other.costs), interest.plus(other.interest), principal.plus(other.principal));
  }

  Outstanding minus(Outstanding other) {
    return new Outstanding(
        costs.minus(other.costs), interest.minus(other.interest), principal.minus(other.principal));
  }

  /** The parts that a payment of that amount settles. */
  Outstanding settledBy(Money amount) {
    Money toCosts = amount.min(costs);
    Money toInterest = amount.minus(toCosts).min(interest);
    return new Outstanding(
        toCosts, toInterest, amount.minus(toCosts).minus(toInterest).min(principal));
  }
}

package nl.looptijd.audit.checks;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import nl.looptijd.audit.dossier.Dossier;
import nl.looptijd.audit.dossier.Fact;
import nl.looptijd.audit.findings.Breach;
import nl.looptijd.contract.event.ContractCancelled;
import nl.looptijd.contract.fees.FeeComponent;
import nl.looptijd.contract.money.Money;
import nl.looptijd.contract.money.UnitRate;
import nl.looptijd.contract.refusal.Article;
import nl.looptijd.contract.terms.Terms;

/** An exit fee is charged only where one can be due, and follows from its figures (C2, C4). */
final class ExitFeeCheck implements Check {
  /** The volume on record is rounded; the fee was calculated before that. */
  private static final BigDecimal VOLUME_ROUNDING = new BigDecimal("0.001");

  @Override
  public void examine(Dossier dossier, LocalDate today, Notes notes) {
    for (Fact<ContractCancelled> fact : dossier.all(ContractCancelled.class)) {
      ContractCancelled.ExitFee fee = fact.event().exitFee();
      if (fee != null && fee.amount().signum() > 0) {
        Dossier then = dossier.before(fact);
        Terms.FixedTerm rule = then.termsOn(fact.event().noticeOn()).fixedTerm();
        Article article = rule == null ? Article.ownRule("C4") : rule.exitFee();
        whyNotDue(fact, fee, then)
            .ifPresent(
                why ->
                    notes.add(
                        Breach.EXIT_FEE_NOT_ALLOWED.under(
                            article,
                            "An exit fee of EUR %s was charged, though %s."
                                .formatted(fee.amount(), why)),
                        fact));
      }
    }
  }

  private static Optional<String> whyNotDue(
      Fact<ContractCancelled> fact, ContractCancelled.ExitFee fee, Dossier then) {
    LocalDate noticeOn = fact.event().noticeOn();
    if (then.termEnd().filter(fact.event().endDate()::isBefore).isEmpty()) {
      return Optional.of("no fixed term was left");
    }
    if (!noticeOn.isAfter(CoolingOffCheck.lastDay(then))) {
      return Optional.of("the bedenktijd was running");
    }
    if (then.announcements().stream().anyMatch(change -> change.freesUnasked(noticeOn))) {
      return Optional.of("a change gave the right to leave for free");
    }
    UnitRate agreed = then.regimeOn(noticeOn).fees().charged(FeeComponent.SUPPLY_RATE);
    Money most =
        Money.rounded(
            agreed
                .minus(fee.referenceRate())
                .times(fee.remainingVolume().units().add(VOLUME_ROUNDING)));
    return fee.amount().isMoreThan(most)
        ? Optional.of(
            "the agreed rate and the figures on record come to at most " + most.max(Money.ZERO))
        : Optional.empty();
  }
}

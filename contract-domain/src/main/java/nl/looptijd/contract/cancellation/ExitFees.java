package nl.looptijd.contract.cancellation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import nl.looptijd.contract.calendar.DutchCalendar;
import nl.looptijd.contract.event.ContractCancelled.ExitFee;
import nl.looptijd.contract.event.ContractSigned;
import nl.looptijd.contract.fees.FeeComponent;
import nl.looptijd.contract.fees.PriceBook;
import nl.looptijd.contract.fees.RateCard;
import nl.looptijd.contract.history.Contract;
import nl.looptijd.contract.history.Ending;
import nl.looptijd.contract.history.Plan;
import nl.looptijd.contract.money.Money;
import nl.looptijd.contract.money.UnitRate;
import nl.looptijd.contract.money.Volume;
import nl.looptijd.contract.rules.Circumstances;
import org.jspecify.annotations.Nullable;

/** What leaving a fixed term early costs (rule C4). */
final class ExitFees {
  private static final BigDecimal DAYS_IN_YEAR = BigDecimal.valueOf(365);

  private ExitFees() {}

  /**
   * Null where nothing can be due: no term left, in the bedenktijd, already released from the term,
   * or no card to compare with.
   */
  static @Nullable ExitFee forLeaving(
      Contract contract, LocalDate noticeOn, LocalDate endDate, Circumstances now) {
    Plan plan = contract.plans().on(noticeOn);
    LocalDate from = DutchCalendar.later(endDate, contract.startDate());
    LocalDate until = contract.termEndDate().orElse(from);
    if (!from.isBefore(until)
        || !noticeOn.isAfter(contract.coolingOffLastDay())
        || alreadyLeavesForFree(contract, until)) {
      return null;
    }
    Optional<RateCard> card =
        nearestInTerm(now.prices().rateCards(plan.product(), noticeOn), from, until);
    if (card.isEmpty()) {
      return null;
    }
    UnitRate agreed = plan.fees().charged(FeeComponent.SUPPLY_RATE);
    UnitRate reference = supplyRate(card.get());
    BigDecimal volume = expectedNetVolume(contract, from, until, now.prices());
    Money amount = Money.rounded(agreed.minus(reference).times(volume)).max(Money.ZERO);
    return new ExitFee(agreed, reference, from, until, Volume.rounded(volume), amount);
  }

  /** Bringing a free end forward does not bring back the rest of the term. */
  private static boolean alreadyLeavesForFree(Contract contract, LocalDate termEnd) {
    return contract
        .ending()
        .map(Ending::cancellation)
        .filter(earlier -> earlier.exitFee() == null && earlier.endDate().isBefore(termEnd))
        .isPresent();
  }

  /** A card for any term comes last; of two equally near, the one that costs the customer less. */
  private static Optional<RateCard> nearestInTerm(
      List<RateCard> cards, LocalDate from, LocalDate until) {
    return cards.stream()
        .min(
            Comparator.<RateCard>comparingLong(
                    card ->
                        card.termMonths() == null
                            ? Long.MAX_VALUE
                            : Math.abs(
                                ChronoUnit.DAYS.between(from.plusMonths(card.termMonths()), until)))
                .thenComparing(ExitFees::supplyRate, Comparator.reverseOrder()));
  }

  private static UnitRate supplyRate(RateCard card) {
    return card.fees().charged(FeeComponent.SUPPLY_RATE);
  }

  private static BigDecimal expectedNetVolume(
      Contract contract, LocalDate from, LocalDate until, PriceBook prices) {
    ContractSigned signed = contract.signed();
    BigDecimal annual =
        signed
            .expectedAnnualVolume()
            .units()
            .subtract(signed.expectedAnnualFeedIn().units())
            .max(BigDecimal.ZERO);
    BigDecimal days = BigDecimal.valueOf(ChronoUnit.DAYS.between(from, until));
    return Optional.ofNullable(contract.supplies().last().connection().profile())
        .flatMap(profile -> prices.profileShare(profile, from, until))
        .map(annual::multiply)
        .orElseGet(() -> annual.multiply(days).divide(DAYS_IN_YEAR, MathContext.DECIMAL128));
  }
}

package nl.looptijd.contract.change;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import nl.looptijd.contract.refusal.Violation;
import nl.looptijd.contract.rules.ContractRefusal;
import nl.looptijd.contract.terms.ChangeTerms.NoticePeriod;

/** A change is announced in time for every notice period that holds (rules F1, T1, T2, T4, T5). */
record TimelyNotice(List<NoticePeriod> periods) implements ChangeRule {

  @Override
  public Optional<Violation> check(Candidate change) {
    return strictest(change)
        .filter(notice -> lastDay(change, notice).isBefore(change.announcedOn()))
        .map(
            notice ->
                ContractRefusal.NOTICE_TOO_SHORT.under(
                    notice.article(),
                    "For a change on "
                        + change.effectiveDate()
                        + ", the letter had to go by "
                        + lastDay(change, notice)
                        + "."));
  }

  /** The last day on which the letter may be sent, where there is a notice period. */
  Optional<LocalDate> lastDay(Candidate change) {
    return strictest(change).map(notice -> lastDay(change, notice));
  }

  private Optional<NoticePeriod> strictest(Candidate change) {
    return periods.stream()
        .filter(notice -> notice.holdsOn(change.announcedOn()))
        .min(Comparator.comparing(notice -> lastDay(change, notice)));
  }

  private static LocalDate lastDay(Candidate change, NoticePeriod notice) {
    return change.effectiveDate().minus(notice.period());
  }
}

package nl.looptijd.contract.terms;

import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import nl.looptijd.contract.money.UnitRate;
import nl.looptijd.contract.refusal.Article;
import org.jspecify.annotations.Nullable;

/** The limits on one kind of change. A limit that is null does not hold. */
public record ChangeTerms(
    Article article,
    List<NoticePeriod> notice,
    ExitRight exitRight,
    @Nullable Reasons reasons,
    @Nullable Reasons priceFixedExceptFor,
    @Nullable Cap cap,
    @Nullable EffectiveDays effectiveDays,
    @Nullable Spacing spacing,
    @Nullable NotBefore notBefore,
    @Nullable MaxIncrease maxIncrease) {

  /** How long before the change its letter goes; with a date, for announcements from then on. */
  public record NoticePeriod(Period period, @Nullable LocalDate announcedFrom, Article article) {

    public boolean holdsOn(LocalDate announcedOn) {
      return announcedFrom == null || !announcedOn.isBefore(announcedFrom);
    }
  }

  /**
   * The right to leave at once and for free.
   *
   * @param outlastsChange it still holds after the change takes effect, for who names it
   * @param consumersFrom with a date, consumers have it only for announcements from then on
   * @param businessesFrom the same, for all other customers
   */
  public record ExitRight(
      boolean outlastsChange,
      @Nullable LocalDate consumersFrom,
      @Nullable LocalDate businessesFrom,
      Article article) {

    public boolean holdsFor(boolean consumer, LocalDate announcedOn) {
      LocalDate from = consumer ? consumersFrom : businessesFrom;
      return from == null || !announcedOn.isBefore(from);
    }
  }

  /** The reasons that count. */
  public record Reasons(List<ChangeReason> allowed, Article article) {}

  /** The stretch of time in which changes are counted. */
  public enum Window {
    CALENDAR_YEAR,
    ANY_TWELVE_MONTHS,
    WHOLE_CONTRACT
  }

  /** How many changes fit in a window. A change for exempt reasons alone is never refused. */
  public record Cap(
      int max,
      Window window,
      boolean perComponent,
      List<ChangeReason> exemptReasons,
      Article article) {}

  /** The days of the month on which a change may take effect. */
  public record EffectiveDays(List<Integer> daysOfMonth, Article article) {}

  /** The least distance between two changes. */
  public record Spacing(Period period, Article article) {}

  /** The first day on which a change may take effect. */
  public record NotBefore(LocalDate date, Article article) {}

  /** The most that the rate may rise, VAT included. */
  public record MaxIncrease(UnitRate inclVat, Article article) {}
}

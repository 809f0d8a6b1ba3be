package nl.looptijd.letters.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import nl.looptijd.contract.money.Money;
import nl.looptijd.contract.money.UnitRate;
import nl.looptijd.vault.person.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatsTest {
  private final Formats dutch = new Formats(Language.NL);
  private final Formats english = new Formats(Language.EN);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "33.46 | € 33,46 | €33.46",
        "1234.5 | € 1.234,50 | €1,234.50",
        "-0.05 | € -0,05 | -€0.05"
      })
  void amounts(String euros, String inDutch, String inEnglish) {
    assertThat(dutch.amount(Money.of(euros))).isEqualTo(inDutch);
    assertThat(english.amount(Money.of(euros))).isEqualTo(inEnglish);
  }

  @Test
  void aRateIsNeverRounded() {
    assertThat(dutch.rate(UnitRate.of("0.08"))).isEqualTo("€ 0,0800");
    assertThat(dutch.rate(UnitRate.of("0.132231404958"))).isEqualTo("€ 0,132231404958");
  }

  @Test
  void aPeriodNamesItsLastDay() {
    LocalDate march = LocalDate.of(2026, 3, 1);
    assertThat(dutch.period(march, march.plusMonths(1)))
        .isEqualTo("1 maart 2026 t/m 31 maart 2026");
    assertThat(english.period(march, march.plusMonths(1)))
        .isEqualTo("1 March 2026 to 31 March 2026");
  }
}

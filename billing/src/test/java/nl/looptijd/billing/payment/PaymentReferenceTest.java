package nl.looptijd.billing.payment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.api.Test;

class PaymentReferenceTest {

  @Test
  void aReferenceIsFoundHoweverThePayerTypedIt() {
    String printed = PaymentReference.ofInvoice(42);
    assertThat(printed).matches("RF\\d\\d 0000 0000 0042");
    String typed = "factuur " + printed.toLowerCase(Locale.ROOT).replace(" ", "-") + " 2026";
    assertThat(PaymentReference.invoicesIn(typed)).containsExactly(42L);
  }

  @Test
  void aMistypedDigitMatchesNoOtherInvoice() {
    assertThat(PaymentReference.invoicesIn(PaymentReference.ofInvoice(42).replace("0042", "0043")))
        .isEmpty();
  }
}

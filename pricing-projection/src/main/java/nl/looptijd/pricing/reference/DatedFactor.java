package nl.looptijd.pricing.reference;

import java.time.LocalDate;
import nl.looptijd.pricing.time.Quarters;

/** A national figure that holds from a date. */
public sealed interface DatedFactor {
  /** The VAT rate on energy. */
  record Vat(LocalDate validFrom, Factor rate) implements DatedFactor {
    void check() {
      Quarters.checked("validFrom", validFrom);
      rate.requireBetween("rate", "0", "0.5", "as 0.21 for 21%");
    }
  }

  /** What a gas volume is multiplied by when the meter does not correct for temperature. */
  record Temperature(LocalDate validFrom, Factor factor) implements DatedFactor {
    void check() {
      Quarters.checked("validFrom", validFrom);
      factor.requireBetween("factor", "0.8", "1.2", "as 0.97624");
    }
  }
}

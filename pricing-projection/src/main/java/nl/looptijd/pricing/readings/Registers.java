package nl.looptijd.pricing.readings;

import nl.looptijd.contract.connection.Commodity;
import nl.looptijd.contract.money.Volume;
import nl.looptijd.contract.refusal.BadInput;
import nl.looptijd.pricing.meter.Flow;
import nl.looptijd.pricing.meter.MeterLog;
import nl.looptijd.pricing.meter.Points;
import nl.looptijd.pricing.meter.Thousandths;
import org.jspecify.annotations.Nullable;

/** What a meter shows, each direction summed over its tariffs. */
public record Registers(Volume offtake, @Nullable Volume feedIn) {
  MeterLog at(int quarter, Commodity commodity) {
    if (commodity == Commodity.GAS && feedIn != null && feedIn.units().signum() > 0) {
      throw new BadInput("feedIn", "is not something that a gas meter counts");
    }
    return new MeterLog(
        flow(quarter, offtake), commodity == Commodity.GAS ? Flow.NONE : flow(quarter, feedIn));
  }

  private static Flow flow(int quarter, @Nullable Volume volume) {
    return volume == null
        ? Flow.NONE
        : Flow.ofRegisters(Points.of(quarter, Thousandths.of(volume.units())));
  }
}

package nl.looptijd.pricing.readings;

import java.util.stream.Stream;
import nl.looptijd.contract.connection.Commodity;
import nl.looptijd.contract.history.Contract;
import nl.looptijd.contract.history.Supply;
import nl.looptijd.pricing.time.Span;

/** One supply on an EAN, with its contract. */
record Holding(Contract contract, Supply supply) {
  static Stream<Holding> allOf(Contract contract) {
    return contract.supplies().all().stream().map(supply -> new Holding(contract, supply));
  }

  Commodity commodity() {
    return contract.commodity();
  }

  Span span() {
    return Span.of(supply.held(), commodity());
  }

  /** A reading at the very end belongs to the supply too. */
  Span readingSpan() {
    return new Span(span().from(), span().until() + 1);
  }
}

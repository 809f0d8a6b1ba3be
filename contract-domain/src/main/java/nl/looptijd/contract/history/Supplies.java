package nl.looptijd.contract.history;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/**
 * A contract's supplies, in the order they were made. One that was called off is not among them.
 */
public record Supplies(List<Supply> all, int nextNumber) {

  public Optional<Supply> numbered(int number) {
    return all.stream().filter(supply -> supply.number() == number).findFirst();
  }

  public Supply last() {
    return all.get(all.size() - 1);
  }

  public List<Supply> suppliedOn(LocalDate day) {
    return all.stream().filter(supply -> supply.supplied().contains(day)).toList();
  }

  /** The one supplied that day, the newest of two; between addresses the next, at last the last. */
  public Supply nearest(LocalDate day) {
    return suppliedOn(day).stream()
        .reduce((older, newer) -> newer)
        .or(
            () ->
                all.stream()
                    .filter(s -> !s.held().holdsNoDay() && s.held().reaches(day))
                    .findFirst())
        .orElseGet(this::last);
  }
}

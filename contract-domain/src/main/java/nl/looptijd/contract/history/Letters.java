package nl.looptijd.contract.history;

import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;

/** A contract's letters, by number. */
public record Letters(NavigableMap<Integer, Letter> byNumber) {

  public List<Letter> all() {
    return List.copyOf(byNumber.values());
  }

  public Optional<Letter> numbered(int number) {
    return Optional.ofNullable(byNumber.get(number));
  }

  public Optional<LocalDate> sentOn(int number) {
    return numbered(number).flatMap(Letter::sentOn);
  }
}

package nl.looptijd.contract.history;

import java.time.LocalDate;
import nl.looptijd.contract.calendar.Days;
import nl.looptijd.contract.connection.Connection;
import nl.looptijd.contract.identity.CustomerId;
import org.jspecify.annotations.Nullable;

/**
 * One customer at one connection.
 *
 * @param site shared by the supplies that follow each other on one connection
 * @param waiting the connection does not exist yet, so the days are held but not supplied
 * @param movedFrom the supply that this one follows in a move
 * @param movedOutOn the end that a move gave this supply
 */
public record Supply(
    int number,
    int site,
    CustomerId holder,
    Connection connection,
    Days held,
    boolean waiting,
    @Nullable Integer movedFrom,
    @Nullable LocalDate movedOutOn,
    Meter meter) {

  /** The days that are supplied and charged. */
  public Days supplied() {
    return waiting ? new Days(held.from(), held.from()) : held;
  }
}

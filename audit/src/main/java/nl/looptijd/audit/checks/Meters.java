package nl.looptijd.audit.checks;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nl.looptijd.audit.dossier.Dossier;
import nl.looptijd.contract.event.CancellationRevoked;
import nl.looptijd.contract.event.ConnectionMadeReady;
import nl.looptijd.contract.event.ContractEvent;
import nl.looptijd.contract.event.HolderChanged;
import nl.looptijd.contract.event.MoveCalledOff;
import nl.looptijd.contract.event.MoveRedated;
import nl.looptijd.contract.event.MoveRegistered;
import nl.looptijd.contract.event.RecordedEvent;
import nl.looptijd.contract.event.SupplyTakenOver;

/** Which meter each numbered supply has, and until when the contract holds it (rules M1 to M6). */
final class Meters {
  private final List<Tenure> bySupply = new ArrayList<>();
  private final Map<Integer, LocalDate> readyOn = new HashMap<>();
  private final LocalDate contractEnd;

  /** One supply's stay on a meter, which goes by the number of the event that brought it in. */
  private static final class Tenure {
    final int meter;
    LocalDate asked;
    LocalDate movedOut = LocalDate.MAX;
    LocalDate lost = LocalDate.MAX;
    int movedFrom;
    int successor = -1;

    Tenure(int meter, LocalDate asked) {
      this.meter = meter;
      this.asked = asked;
    }
  }

  Meters(Dossier dossier) {
    contractEnd = dossier.end();
    bySupply.add(new Tenure(0, dossier.signed().startDate()));
    dossier.standing().forEach(this::follow);
  }

  int meterOf(int supply) {
    return bySupply.get(supply).meter;
  }

  /** Whether the contract holds the meter on that day or any later one. */
  boolean isHeldFrom(int meter, LocalDate day) {
    return bySupply.stream()
        .filter(tenure -> tenure.meter == meter)
        .anyMatch(
            tenure ->
                Almanac.latest(start(tenure), day)
                    .isBefore(Almanac.earliest(end(tenure), contractEnd)));
  }

  private void follow(RecordedEvent recorded) {
    ContractEvent event = recorded.event();
    if (event instanceof MoveRegistered move) {
      Tenure next = new Tenure(recorded.sequence(), move.startDate());
      next.movedFrom = move.oldSupply();
      bySupply.add(next);
      bySupply.get(move.oldSupply()).movedOut = move.oldEndDate();
    } else if (event instanceof MoveRedated redated) {
      Tenure next = bySupply.get(redated.supply());
      next.asked = redated.startDate();
      bySupply.get(next.movedFrom).movedOut = redated.oldEndDate();
    } else if (event instanceof MoveCalledOff calledOff) {
      Tenure never = bySupply.get(calledOff.supply());
      never.lost = LocalDate.MIN;
      bySupply.get(never.movedFrom).movedOut = LocalDate.MAX;
    } else if (event instanceof ConnectionMadeReady ready) {
      readyOn.put(meterOf(ready.supply()), ready.readyOn());
    } else if (event instanceof SupplyTakenOver taken) {
      Tenure tenure = bySupply.get(taken.supply());
      tenure.lost = Almanac.earliest(tenure.lost, taken.endDate());
    } else if (event instanceof HolderChanged transfer) {
      transfer
          .handovers()
          .forEach(one -> split(bySupply.get(one.supply()), transfer.from(), transfer.from()));
    } else if (event instanceof CancellationRevoked revoked && revoked.interruption() != null) {
      interrupt(revoked.interruption().from(), requireNonNull(revoked.interruption().until()));
    }
  }

  private void interrupt(LocalDate from, LocalDate until) {
    bySupply.stream()
        .filter(
            tenure ->
                Almanac.latest(start(tenure), from).isBefore(Almanac.earliest(end(tenure), until)))
        .toList()
        .forEach(tenure -> split(tenure, from, until));
  }

  private void split(Tenure first, LocalDate stops, LocalDate resumes) {
    Tenure second = new Tenure(first.meter, Almanac.latest(first.asked, resumes));
    second.movedOut = first.movedOut;
    second.lost = first.lost;
    int left = bySupply.get(first.movedFrom).successor;
    second.movedFrom = left < 0 ? first.movedFrom : left;
    first.lost = Almanac.earliest(first.lost, stops);
    first.successor = bySupply.size();
    bySupply.add(second);
  }

  private LocalDate start(Tenure tenure) {
    return Almanac.latest(tenure.asked, readyOn.getOrDefault(tenure.meter, LocalDate.MIN));
  }

  private static LocalDate end(Tenure tenure) {
    return Almanac.earliest(tenure.movedOut, tenure.lost);
  }
}

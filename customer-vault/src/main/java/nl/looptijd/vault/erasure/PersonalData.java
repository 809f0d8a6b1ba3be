package nl.looptijd.vault.erasure;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import nl.looptijd.contract.event.ContractEvent;
import nl.looptijd.contract.identity.ContractId;
import nl.looptijd.contract.identity.CustomerId;
import nl.looptijd.vault.person.Person;
import nl.looptijd.vault.person.Site;
import org.jspecify.annotations.Nullable;

/**
 * All that is held on one customer.
 *
 * @param person null once erased
 * @param notes free text that users wrote about them
 * @param sections what each other module keeps, such as letters and meter readings
 */
public record PersonalData(
    CustomerId customerId,
    LocalDate exportedOn,
    @Nullable Erasure erasure,
    @Nullable Person person,
    List<Site> connections,
    List<String> notes,
    List<HeldContract> contracts,
    @JsonIgnore Map<String, List<? extends Record>> sections) {

  /**
   * A contract, with what was recorded while it was theirs.
   *
   * @param until the day it passed to another holder
   */
  public record HeldContract(
      ContractId id, LocalDate from, @Nullable LocalDate until, List<Entry> events) {}

  /** One event. */
  public record Entry(int sequence, String type, LocalDate businessDate, ContractEvent payload) {}

  @JsonAnyGetter
  Map<String, List<? extends Record>> sectionsAsFields() {
    return sections;
  }

  /** Without the details, so that none reaches a log by accident. */
  @Override
  public String toString() {
    return "PersonalData";
  }
}

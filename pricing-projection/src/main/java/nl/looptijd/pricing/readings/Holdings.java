package nl.looptijd.pricing.readings;

import java.util.ArrayList;
import java.util.List;
import nl.looptijd.contract.connection.ConnectionRegister;
import nl.looptijd.contract.connection.Ean;
import nl.looptijd.contract.history.Contract;
import nl.looptijd.contract.refusal.NotFound;
import nl.looptijd.store.contracts.ContractHistories;
import nl.looptijd.vault.Sites;
import org.springframework.stereotype.Component;

/** Finds who holds or held an EAN. */
@Component
class Holdings {
  private final Sites sites;
  private final ContractHistories histories;

  Holdings(Sites sites, ContractHistories histories) {
    this.sites = sites;
    this.histories = histories;
  }

  /** Oldest first. */
  List<Holding> find(Ean ean) {
    List<Holding> found = new ArrayList<>();
    for (ConnectionRegister.Claim claim : sites.claimsOn(ean)) {
      Contract contract = histories.current(claim.contractId());
      contract
          .supplies()
          .numbered(claim.supply())
          .ifPresent(supply -> found.add(new Holding(contract, supply)));
    }
    return found;
  }

  List<Holding> of(Ean ean) {
    List<Holding> found = find(ean);
    if (found.isEmpty()) {
      throw new NotFound("supply on", "that EAN");
    }
    return found;
  }
}

package nl.looptijd.billing.statement;

import java.util.Optional;
import nl.looptijd.billing.event.Statement;
import nl.looptijd.billing.event.SupplyCosts;
import nl.looptijd.contract.history.Contract;
import nl.looptijd.contract.identity.ContractId;
import nl.looptijd.contract.refusal.Article;
import nl.looptijd.contract.refusal.Refusal;
import nl.looptijd.pricing.PricingRefusal;
import nl.looptijd.pricing.costs.Costs;
import nl.looptijd.pricing.costs.Settlement;
import nl.looptijd.store.Json;
import nl.looptijd.store.contracts.ContractHistories;
import nl.looptijd.vault.Texts;
import org.springframework.stereotype.Component;

/** Gets a statement's costs from the same calculation as the preview, and keeps the working. */
@Component
public class Calculations {
  private final Settlement settlement;
  private final ContractHistories histories;
  private final Texts texts;

  Calculations(Settlement settlement, ContractHistories histories, Texts texts) {
    this.settlement = settlement;
    this.histories = histories;
    this.texts = texts;
  }

  /** The calculation as it was issued. Empty once the customer is erased. */
  public Optional<Costs> issued(Statement statement) {
    return texts
        .read(statement.costs().calculation())
        .map(json -> Json.STORED.readValue(json, Costs.class));
  }

  /** Computes it anew from the versions that the statement pins, whatever was corrected since. */
  public Costs again(ContractId contract, Statement statement) {
    return settlement.again(histories.recorded(contract).contract(), statement.costs().pins());
  }

  /**
   * The period's costs: those of its earlier statement if they still hold. Throws a {@link Refusal}
   * that names what is missing.
   */
  SupplyCosts of(Contract contract, Pairing.Pair pair, boolean estimate) {
    BillingPeriod period = pair.period();
    SupplyCosts old = pair.statement() == null ? null : pair.statement().statement().costs();
    boolean sameDays =
        old != null
            && old.pins().from().equals(period.from())
            && old.pins().until().equals(period.costsUntil());
    if (old != null && sameDays && !settlement.changedSince(contract, old.pins())) {
      return old;
    }
    Costs costs =
        compute(contract, period, estimate || (old != null && old.pins().estimateMissing()));
    if (costs.provisional()) {
      throw new Refusal(
          PricingRefusal.REFERENCE_DATA_MISSING.under(
              Article.ownRule("P4"), "A year in the period has no final tax table."));
    }
    if (old != null
        && sameDays
        && old.agreesWith(costs)
        && old.pins().contractDigest().equals(costs.pins().contractDigest())) {
      return old;
    }
    String json = Json.STORED.writeValueAsString(costs);
    return SupplyCosts.of(costs, texts.keep(period.customerId(), json));
  }

  private Costs compute(Contract contract, BillingPeriod period, boolean estimate) {
    try {
      return settlement.costs(contract, period.from(), period.costsUntil());
    } catch (Refusal missing) {
      if (!estimate) {
        throw missing;
      }
      return settlement.estimating(contract, period.from(), period.costsUntil());
    }
  }
}

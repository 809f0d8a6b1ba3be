package nl.looptijd.contract.campaign;

import nl.looptijd.contract.change.AnnounceChange;
import nl.looptijd.contract.history.Contract;
import nl.looptijd.contract.rules.Circumstances;
import nl.looptijd.contract.rules.ContractRefusal;
import nl.looptijd.contract.rules.Decision;
import nl.looptijd.contract.rules.LifecycleCommand;

/** A contract's turn in a campaign, which holds only while it is on the campaign's product. */
public record AnnounceInCampaign(String product, AnnounceChange change)
    implements LifecycleCommand {

  @Override
  public Decision decide(Contract contract, Circumstances now) {
    String actual = contract.planOn(now.today()).product();
    return actual.equals(product)
        ? change.decide(contract, now)
        : Decision.refuse(
            ContractRefusal.OTHER_PRODUCT.under(
                Campaign.ARTICLE, "The contract is on " + actual + ", not on " + product + "."));
  }
}

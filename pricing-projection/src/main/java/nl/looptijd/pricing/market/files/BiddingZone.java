package nl.looptijd.pricing.market.files;

import java.util.Set;
import nl.looptijd.contract.refusal.Article;
import nl.looptijd.contract.refusal.Refusal;
import nl.looptijd.pricing.PricingRefusal;
import nl.looptijd.tables.Column;

/** Only the Dutch bidding zone's prices may be charged (rule P3). */
public final class BiddingZone {
  public static final String NETHERLANDS = "10YNL----------L";
  private static final Set<String> NAMES =
      Set.of("10ynll", "nl", "bznnl", "netherlands", "nederland", "netherlandsnl");
  private static final int MAX_SHOWN = 40;

  private BiddingZone() {}

  static void require(String zone) {
    if (!NAMES.contains(Column.keyOf(zone))) {
      String shown = zone.substring(0, Math.min(zone.length(), MAX_SHOWN));
      throw new Refusal(
          PricingRefusal.WRONG_BIDDING_ZONE.under(
              Article.ownRule("P3"),
              "These are prices for "
                  + shown
                  + ", not for the Netherlands ("
                  + NETHERLANDS
                  + ")."));
    }
  }
}

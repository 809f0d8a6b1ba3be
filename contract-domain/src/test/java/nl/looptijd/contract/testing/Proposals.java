package nl.looptijd.contract.testing;

import java.time.LocalDate;
import java.util.List;
import nl.looptijd.contract.change.AnnounceChange;
import nl.looptijd.contract.change.Proposal;
import nl.looptijd.contract.money.UnitRate;
import nl.looptijd.contract.terms.ChangeKind;
import nl.looptijd.contract.terms.ChangeReason;

/** Made-up changes. */
public final class Proposals {
  private Proposals() {}

  public static AnnounceChange feeChange(String effective, String... fees) {
    return feeChange(effective, List.of(ChangeReason.COSTS), fees);
  }

  public static AnnounceChange feeChange(
      String effective, List<ChangeReason> reasons, String... fees) {
    return announce(
        new Proposal(
            ChangeKind.FEE,
            LocalDate.parse(effective),
            reasons,
            World.text(),
            null,
            World.fees(fees),
            null,
            null,
            null,
            null));
  }

  public static AnnounceChange termsChange(
      String effective, String version, ChangeReason... reasons) {
    var wording = new Proposal.Wording(version, World.text(), World.text(), null);
    return announce(
        new Proposal(
            ChangeKind.TERMS,
            LocalDate.parse(effective),
            List.of(reasons),
            World.text(),
            null,
            null,
            wording,
            null,
            null,
            null));
  }

  public static AnnounceChange indexChange(String effective) {
    return announce(
        new Proposal(
            ChangeKind.INDEX,
            LocalDate.parse(effective),
            List.of(),
            World.text(),
            null,
            null,
            null,
            "Proefindex",
            null,
            null));
  }

  public static AnnounceChange originChange(String effective) {
    return announce(
        new Proposal(
            ChangeKind.ORIGIN,
            LocalDate.parse(effective),
            List.of(),
            World.text(),
            null,
            null,
            null,
            null,
            "Waterkracht",
            null));
  }

  public static AnnounceChange ets2(String effective, String increase) {
    return announce(
        new Proposal(
            ChangeKind.ETS2,
            LocalDate.parse(effective),
            List.of(),
            World.text(),
            null,
            null,
            null,
            null,
            null,
            UnitRate.of(increase)));
  }

  private static AnnounceChange announce(Proposal proposal) {
    return new AnnounceChange(proposal, null);
  }
}

package nl.looptijd.contract.terms;

import java.time.Period;
import java.util.List;
import java.util.regex.Pattern;
import nl.looptijd.contract.fees.FeeComponent;
import nl.looptijd.contract.refusal.BadInput;
import nl.looptijd.contract.refusal.RequiredFields;

/** What a terms file must hold to make sense, beyond having the right shape. */
final class TermsChecks {
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,59}");

  private TermsChecks() {}

  static void check(TermsFile file) {
    inFile(
        file,
        () -> {
          Terms terms = file.terms();
          RequiredFields.check(terms);
          require(
              NAME.matcher(terms.product()).matches(),
              "product",
              "holds letters, digits, dots and dashes");
          require(
              NAME.matcher(terms.version()).matches(),
              "version",
              "holds letters, digits, dots and dashes");
          checkPricing(terms);
          checkSignUp(terms);
          require(terms.cancellation().days() >= 0, "cancellation.days", "cannot be negative");
          require(
              terms.meterLoss() == null || terms.meterLoss().graceDays() >= 0,
              "meterLoss.graceDays",
              "cannot be negative");
          terms.changes().forEach((kind, limits) -> checkChange("changes." + kind, limits));
        });
  }

  static void checkAgainstOthers(TermsFile file, TermsCatalog catalog) {
    inFile(
        file,
        () -> {
          Terms terms = file.terms();
          for (Terms other : catalog.versionsOf(terms.product())) {
            require(
                other.commodity() == terms.commodity()
                    && other.pricing().model() == terms.pricing().model()
                    && other.pricing().fees().equals(terms.pricing().fees()),
                "pricing",
                "the commodity, model and fees differ from version "
                    + other.version()
                    + "; that makes another product");
            require(
                other.equals(terms)
                    || terms.offeredFrom() == null
                    || !terms.offeredFrom().equals(other.offeredFrom()),
                "offeredFrom",
                "version " + other.version() + " is offered from the same day");
          }
          if (terms.meterLoss() != null) {
            checkSuccessor("meterLoss.becomes", terms.meterLoss().becomes(), terms, catalog);
          }
          if (terms.fixedTerm() != null) {
            checkSuccessor("fixedTerm.becomes", terms.fixedTerm().becomes(), terms, catalog);
          }
        });
  }

  private static void checkPricing(Terms terms) {
    FeeComponent perUnit =
        terms.followsMarket() ? FeeComponent.PURCHASE_FEE : FeeComponent.SUPPLY_RATE;
    require(
        terms.pricing().fees().contains(perUnit), "pricing.fees", "must hold " + perUnit.field());
    require(
        (terms.pricing().model() == Terms.PriceModel.FIXED) == (terms.fixedTerm() != null),
        "fixedTerm",
        "goes with the price model FIXED, and only with that");
  }

  private static void checkSignUp(Terms terms) {
    SignUpTerms signUp = terms.signUp();
    require(signUp.coolingOff().days() > 0, "signUp.coolingOff.days", "must be more than zero");
    require(
        signUp.maxDeposit().annualBillDivisor() > 0,
        "signUp.maxDeposit.annualBillDivisor",
        "must be more than zero");
    require(
        signUp.maxCapacity().capacity().commodity() == terms.commodity(),
        "signUp.maxCapacity.capacity",
        "does not fit the commodity");
  }

  private static void checkChange(String path, ChangeTerms limits) {
    require(
        limits.notice().stream().allMatch(notice -> isPositive(notice.period())),
        path + ".notice",
        "needs periods of a day or more");
    require(
        limits.spacing() == null || isPositive(limits.spacing().period()),
        path + ".spacing.period",
        "must be a day or more");
    require(
        limits.cap() == null || limits.cap().max() > 0,
        path + ".cap.max",
        "must be more than zero");
    require(
        limits.reasons() == null || !limits.reasons().allowed().isEmpty(),
        path + ".reasons.allowed",
        "cannot be empty");
    if (limits.effectiveDays() != null) {
      List<Integer> days = limits.effectiveDays().daysOfMonth();
      require(
          !days.isEmpty() && days.stream().allMatch(day -> day >= 1 && day <= 31),
          path + ".effectiveDays.daysOfMonth",
          "needs days from 1 to 31");
    }
  }

  private static void checkSuccessor(
      String path, String product, Terms terms, TermsCatalog catalog) {
    require(
        catalog.versionsOf(product).stream()
            .anyMatch(
                next ->
                    next.offeredFrom() != null
                        && next.commodity() == terms.commodity()
                        && next.pricing().model() == Terms.PriceModel.VARIABLE),
        path,
        product + " is not a variable product on offer for the same commodity");
  }

  private static boolean isPositive(Period period) {
    return !period.isZero() && !period.isNegative();
  }

  private static void require(boolean holds, String path, String problem) {
    if (!holds) {
      throw new BadInput(path, problem);
    }
  }

  private static void inFile(TermsFile file, Runnable checks) {
    try {
      checks.run();
    } catch (BadInput wrong) {
      throw new BadInput(file.name() + ", " + wrong.place(), wrong.problem());
    }
  }
}

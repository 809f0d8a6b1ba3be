package nl.looptijd.contract.testing;

import java.time.LocalDate;
import java.util.UUID;
import nl.looptijd.contract.connection.Connection;
import nl.looptijd.contract.event.ContractSigned;
import nl.looptijd.contract.fees.Fees;
import nl.looptijd.contract.identity.ContractId;
import nl.looptijd.contract.identity.CustomerId;
import nl.looptijd.contract.money.Money;
import nl.looptijd.contract.money.Volume;
import nl.looptijd.contract.signup.Applicant;
import nl.looptijd.contract.signup.Order;
import nl.looptijd.contract.signup.SignUp;

/** A made-up sign-up that passes, until a test changes it. */
public final class Application {
  public final String product;
  public Connection connection;
  public CustomerId customer = CustomerId.random();
  public boolean consumer = true;
  public boolean hasAccount = true;
  public boolean signUpFeedsIn;
  public LocalDate startDate;
  public boolean earlyStart;
  public boolean disclosed = true;
  public Integer termMonths;
  public Integer noticeDays;
  public Fees fees = Fees.NONE;
  public Volume volume = Volume.of("2000");
  public Volume feedIn = Volume.ZERO;
  public Money deposit;
  public ContractId replaces;

  public Application(World world, String product) {
    this.product = product;
    this.connection = world.connection(product, UUID.randomUUID().toString());
    this.termMonths = product.startsWith("fixed") ? 12 : null;
  }

  public SignUp command() {
    var order =
        new Order(
            product,
            startDate,
            earlyStart,
            disclosed,
            termMonths,
            noticeDays,
            fees,
            volume,
            feedIn,
            ContractSigned.PaymentMethod.BANK_TRANSFER,
            deposit,
            null,
            replaces,
            connection);
    return new SignUp(new Applicant(customer, consumer, hasAccount), order, signUpFeedsIn, null);
  }
}

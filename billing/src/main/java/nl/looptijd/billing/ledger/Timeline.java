package nl.looptijd.billing.ledger;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import nl.looptijd.billing.account.Account;
import nl.looptijd.billing.account.Booking;
import nl.looptijd.billing.event.AccountEvent;
import nl.looptijd.billing.event.ComplaintAnswered;
import nl.looptijd.billing.event.ComplaintFiled;
import nl.looptijd.billing.event.DepositReleased;
import nl.looptijd.billing.event.HoldPlaced;
import nl.looptijd.billing.event.HoldReleased;
import nl.looptijd.billing.event.InvoiceId;
import nl.looptijd.billing.event.InvoiceIssued;
import nl.looptijd.billing.event.PaymentPlanAgreed;
import nl.looptijd.billing.event.PaymentReceived;
import nl.looptijd.billing.event.RefundOrdered;
import nl.looptijd.billing.event.ReminderIssued;
import nl.looptijd.contract.calendar.DutchCalendar;
import nl.looptijd.contract.money.Money;
import org.jspecify.annotations.Nullable;

/** Puts an account's events in the order in which they count, which is not how they were booked. */
final class Timeline {
  /** A term that ran out at midnight goes before anything else on the next day. */
  private static final int AT_MIDNIGHT = -1;

  record Step(LocalDate day, int order, Runnable action) {}

  private final Account account;
  private final Ledger ledger;
  private final Set<UUID> reversed;
  private final List<Step> steps = new ArrayList<>();
  private final Map<InvoiceId, InvoiceIssued> invoices = new HashMap<>();
  private final Map<InvoiceId, Money> afterCredits = new HashMap<>();

  Timeline(Account account, Ledger ledger) {
    this.account = account;
    this.ledger = ledger;
    this.reversed = account.reversedPayments();
  }

  List<Step> through(LocalDate day) {
    account.booked(InvoiceIssued.class).forEach(this::invoice);
    account.booked(PaymentReceived.class).forEach(this::payment);
    account.booked(ReminderIssued.class).forEach(this::reminder);
    account.booked(PaymentPlanAgreed.class).forEach(this::plan);
    account.booked(ComplaintFiled.class).forEach(this::complaint);
    account.bookings().forEach(this::other);
    return steps.stream()
        .filter(step -> !step.day().isAfter(day))
        .sorted(Comparator.comparing(Step::day).thenComparingInt(Step::order))
        .toList();
  }

  /**
   * What is credited on an invoice was never owed, so it bears no costs and no interest. A
   * statement that was corrected before is spread over several invoices, taken newest first.
   */
  private void invoice(Booking<InvoiceIssued> booking) {
    InvoiceIssued invoice = booking.event();
    Money amount = invoice.amountInclVat();
    InvoiceId credited = invoice.credits();
    while (credited != null && amount.signum() < 0) {
      Money taken = amount.negate().min(amountOf(credited).max(Money.ZERO));
      afterCredits.put(credited, amountOf(credited).minus(taken));
      amount = amount.plus(taken);
      credited = requireNonNull(invoices.get(credited)).credits();
    }
    invoices.put(invoice.invoiceId(), invoice);
    afterCredits.put(invoice.invoiceId(), amount);
    at(booking, booking.on(), () -> ledger.charge(invoice, amountOf(invoice.invoiceId())));
  }

  private void payment(Booking<PaymentReceived> booking) {
    PaymentReceived payment = booking.event();
    if (!reversed.contains(payment.paymentId())) {
      LocalDate day = notBeforeIssue(payment.valueDate(), payment.invoiceId());
      at(booking, day, () -> ledger.receive(payment.amount(), payment.invoiceId(), day));
    }
  }

  private void reminder(Booking<ReminderIssued> booking) {
    ReminderIssued reminder = booking.event();
    for (ReminderIssued.Item item : reminder.items()) {
      at(
          booking,
          booking.on(),
          () -> ledger.debt(item.invoiceId()).remind(reminder.reminderId(), item.principal()));
    }
    account
        .sending(reminder.reminderId())
        .map(sent -> sent.lastDay().plusDays(1))
        .ifPresent(
            day -> steps.add(new Step(day, AT_MIDNIGHT, () -> ledger.endTerm(reminder, day))));
  }

  private void plan(Booking<PaymentPlanAgreed> booking) {
    PaymentPlanAgreed plan = booking.event();
    for (InvoiceId invoice : plan.invoiceIds()) {
      pause(booking, booking.on(), invoice, plan.planId(), Debt.Pause.PAYMENT_PLAN);
    }
    for (PaymentPlanAgreed.Part part : plan.parts()) {
      LocalDate day = part.dueDate().plusDays(1);
      steps.add(new Step(day, AT_MIDNIGHT, () -> ledger.checkPlan(plan, day)));
    }
  }

  private void complaint(Booking<ComplaintFiled> booking) {
    ComplaintFiled complaint = booking.event();
    InvoiceId invoice = complaint.invoiceId();
    if (invoice != null) {
      UUID key = complaint.complaintId();
      pause(
          booking, notBeforeIssue(complaint.filedOn(), invoice), invoice, key, Debt.Pause.DISPUTE);
      account
          .booked(ComplaintAnswered.class)
          .filter(answer -> answer.event().complaintId().equals(key))
          .forEach(answer -> resume(answer, invoice, key));
    }
  }

  private void other(Booking<AccountEvent> booking) {
    AccountEvent event = booking.event();
    if (event instanceof DepositReleased deposit) {
      at(booking, booking.on(), () -> ledger.addCredit(deposit.amount()));
    } else if (event instanceof RefundOrdered refund) {
      at(booking, booking.on(), () -> ledger.addCredit(refund.amount().negate()));
    } else if (event instanceof HoldPlaced hold) {
      pause(booking, booking.on(), hold.invoiceId(), hold.invoiceId().value(), Debt.Pause.DISPUTE);
    } else if (event instanceof HoldReleased release) {
      resume(booking, release.invoiceId(), release.invoiceId().value());
    }
  }

  private void pause(Booking<?> cause, LocalDate day, InvoiceId id, UUID key, Debt.Pause why) {
    at(cause, day, () -> ledger.debt(id).pause(key, why, day));
  }

  private void resume(Booking<?> cause, InvoiceId invoice, UUID key) {
    at(cause, cause.on(), () -> ledger.debt(invoice).resume(key, cause.on()));
  }

  private void at(Booking<?> cause, LocalDate day, Runnable action) {
    steps.add(new Step(day, cause.sequence(), action));
  }

  private LocalDate notBeforeIssue(LocalDate day, @Nullable InvoiceId invoice) {
    return invoice == null
        ? day
        : DutchCalendar.later(day, requireNonNull(invoices.get(invoice)).issuedOn());
  }

  private Money amountOf(InvoiceId invoice) {
    return requireNonNull(afterCredits.get(invoice));
  }
}

package nl.looptijd.billing.event;

/** A fact about one customer's money. Events are kept for ever, so none holds personal data. */
public sealed interface AccountEvent
    permits AccountOpened,
        ComplaintAnswered,
        ComplaintFiled,
        DepositReleased,
        HoldPlaced,
        HoldReleased,
        InstalmentChanged,
        InvoiceIssued,
        PaymentPlanAgreed,
        PaymentReceived,
        PaymentReversed,
        RefundOrdered,
        RefundPaid,
        ReminderBounced,
        ReminderIssued,
        ReminderSent {}

package nl.looptijd.store.clock;

import nl.looptijd.contract.refusal.RefusalCode;

/** Why the business date cannot be moved. */
enum ClockRefusal implements RefusalCode {
  NOT_A_SANDBOX
}

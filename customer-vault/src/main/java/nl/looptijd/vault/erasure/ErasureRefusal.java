package nl.looptijd.vault.erasure;

import nl.looptijd.contract.refusal.RefusalCode;

/** Why a customer cannot be erased. */
enum ErasureRefusal implements RefusalCode {
  RETENTION_APPLIES
}

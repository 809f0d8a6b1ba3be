package nl.looptijd.contract.identity;

import java.util.UUID;

/** Stands for free text in the vault. The digest proves the text for as long as it is kept. */
public record TextRef(UUID id, String digest) {}

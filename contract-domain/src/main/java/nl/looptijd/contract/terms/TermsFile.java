package nl.looptijd.contract.terms;

/** One terms file, read and checked by itself. */
public record TermsFile(String name, Terms terms) {}

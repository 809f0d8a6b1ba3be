package nl.looptijd.server.web;

/** What a user may do. */
public enum Role {
  AGENT,
  PRICING,
  AUDITOR,
  ADMIN
}

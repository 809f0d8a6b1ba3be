package nl.looptijd.server.cli;

import org.springframework.boot.SpringBootExceptionReporter;
import org.springframework.core.Ordered;

/** Keeps Spring from logging a stack trace for a failure that the command line explains. */
final class QuietStartupFailures implements SpringBootExceptionReporter, Ordered {

  @Override
  public boolean reportException(Throwable failure) {
    return StartupFailures.explain(failure).isPresent();
  }

  @Override
  public int getOrder() {
    return HIGHEST_PRECEDENCE;
  }
}

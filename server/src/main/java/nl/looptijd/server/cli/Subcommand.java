package nl.looptijd.server.cli;

import java.util.concurrent.Callable;

/** A picocli command that META-INF/services lists. Its result is the exit status. */
public interface Subcommand extends Callable<Integer> {}

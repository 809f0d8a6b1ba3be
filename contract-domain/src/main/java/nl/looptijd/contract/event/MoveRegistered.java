package nl.looptijd.contract.event;

import java.time.LocalDate;
import nl.looptijd.contract.connection.Connection;

/** The contract moves to another address. Supplies are numbered from 0, as they are made. */
@StoredAs("MoveRegistered")
public record MoveRegistered(
    int supply,
    Connection connection,
    LocalDate startDate,
    boolean connectionReady,
    int oldSupply,
    LocalDate oldEndDate)
    implements ContractEvent {}

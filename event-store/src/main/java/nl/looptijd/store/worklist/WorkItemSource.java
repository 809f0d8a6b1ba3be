package nl.looptijd.store.worklist;

/**
 * A module's open work items. An item is there for as long as its cause is.
 *
 * @param query gives the columns id, kind, contract_id (uuid), due_on and detail of a {@link
 *     WorkItem}, in that order, and may use {@code :today}
 */
public record WorkItemSource(String query) {}

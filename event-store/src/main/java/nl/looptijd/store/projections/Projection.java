package nl.looptijd.store.projections;

import java.util.List;
import java.util.function.Function;

/**
 * A table whose rows follow from one aggregate's state alone, so that it can be rebuilt at will.
 *
 * @param name what an operator calls it
 * @param keyColumn the uuid column that holds the aggregate's identifier
 * @param rows records whose components are the table's columns, in camel case
 */
public record Projection<S>(
    String name, String table, String keyColumn, Function<S, List<? extends Record>> rows) {}

package nl.looptijd.server.takeon;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import nl.looptijd.tables.Column;
import nl.looptijd.tables.Header;
import nl.looptijd.tables.Row;
import org.jspecify.annotations.Nullable;

/** A row's cells by the names of their columns. One that is optional is null if it is not there. */
final class NamedCells {
  private final Header header;
  private final Row row;
  private final Set<Column> asked;

  /** Each column that is asked for is added to {@code asked}. */
  NamedCells(Header header, Row row, Set<Column> asked) {
    this.header = header;
    this.row = row;
    this.asked = asked;
  }

  long rowNumber() {
    return row.number();
  }

  <T> T required(String name, BiFunction<Row, Column, T> read) {
    Column column = header.column(name);
    asked.add(column);
    return read.apply(row, column);
  }

  <T> @Nullable T optional(String name, BiFunction<Row, Column, T> read) {
    return filled(name).map(column -> read.apply(row, column)).orElse(null);
  }

  <T> @Nullable T parsed(String name, Function<String, T> parse) {
    return filled(name).map(column -> row.parsed(column, parse)).orElse(null);
  }

  <T> T requiredNumber(String name, Function<BigDecimal, T> make) {
    return required(name, (same, column) -> made(column, row.decimal(column), make));
  }

  <T> @Nullable T number(String name, Function<BigDecimal, T> make) {
    return filled(name)
        .flatMap(column -> row.optionalDecimal(column).map(value -> made(column, value, make)))
        .orElse(null);
  }

  <E extends Enum<E>> @Nullable E choice(String name, Class<E> type) {
    return parsed(
        name,
        text ->
            EnumSet.allOf(type).stream()
                .filter(constant -> Column.keyOf(constant.name()).equals(Column.keyOf(text)))
                .findFirst()
                .orElseThrow(
                    () -> new IllegalArgumentException("is not one of " + EnumSet.allOf(type))));
  }

  private Optional<Column> filled(String name) {
    Optional<Column> column = header.find(name);
    column.ifPresent(asked::add);
    return column.filter(row::has);
  }

  private <T> T made(Column column, BigDecimal value, Function<BigDecimal, T> make) {
    return row.parsed(column, text -> make.apply(value));
  }
}

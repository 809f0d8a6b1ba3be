package nl.looptijd.contract.connection;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A connection's size: phases times amperes, as {@code 3x25A}, or gas flow, as {@code 6m3/h}. */
public record Capacity(@JsonValue String written) {
  private static final Pattern POWER = Pattern.compile("([13])x([1-9][0-9]{0,4})a");
  private static final Pattern GAS = Pattern.compile("([1-9][0-9]{0,4}(?:\\.[0-9]{1,2})?)m3/h");

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public Capacity {
    String plain =
        written.toLowerCase(Locale.ROOT).replace(" ", "").replace('×', 'x').replace('³', '3');
    if (!POWER.matcher(plain).matches() && !GAS.matcher(plain).matches()) {
      throw new IllegalArgumentException("is written like 3x25A for power or 6m3/h for gas");
    }
    written = plain.replace('a', 'A');
  }

  public Commodity commodity() {
    return written.endsWith("A") ? Commodity.POWER : Commodity.GAS;
  }

  public boolean exceeds(Capacity limit) {
    return size().compareTo(limit.size()) > 0;
  }

  private BigDecimal size() {
    Matcher power = POWER.matcher(written.toLowerCase(Locale.ROOT));
    return power.matches()
        ? new BigDecimal(power.group(1)).multiply(new BigDecimal(power.group(2)))
        : new BigDecimal(written.replace("m3/h", ""));
  }

  @Override
  public String toString() {
    return written;
  }
}

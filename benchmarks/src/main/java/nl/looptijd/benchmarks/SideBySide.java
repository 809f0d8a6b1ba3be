package nl.looptijd.benchmarks;

import java.util.concurrent.Callable;

/**
 * Work and its baseline, measured in short turns. So both get the same share of a busy machine, and
 * of a compiler that is still at work.
 */
public record SideBySide(Rate baseline, Rate product) {
  public static SideBySide inTurns(int turns, Callable<Rate> baseline, Callable<Rate> product)
      throws Exception {
    SideBySide total = new SideBySide(baseline.call(), product.call());
    for (int turn = 1; turn < turns; turn++) {
      total =
          new SideBySide(total.baseline.plus(baseline.call()), total.product.plus(product.call()));
    }
    return total;
  }

  public double printedRatio(String baselineLabel, String productLabel) {
    baseline.print("baseline: " + baselineLabel);
    return product.print(productLabel).against(baseline);
  }
}

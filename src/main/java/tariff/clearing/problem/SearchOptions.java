package tariff.clearing.problem;

import tariff.util.ProgressListener;

/**
 * How the search for minimum blocks is run.
 *
 * @param nodeLimit the limit on the search; it counts branch-and-bound nodes and not time, so that
 *     the result does not depend on the speed of the machine
 */
public record SearchOptions(long nodeLimit, ProgressListener progress) {
  /** The default work limit, which is far more than a realistic auction needs. */
  public static final long DEFAULT_NODE_LIMIT = 200_000;

  public static final SearchOptions DEFAULT =
      new SearchOptions(DEFAULT_NODE_LIMIT, ProgressListener.SILENT);
}

package io.tillhouse.bench.trial;

import io.tillhouse.bench.measure.Result;
import io.tillhouse.bench.measure.Target;
import java.util.List;

/** One benchmark scenario, and the figures that it produces. */
public interface Trial {
  List<Target> targets();

  List<Result> run();
}

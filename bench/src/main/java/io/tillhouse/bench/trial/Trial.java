package io.tillhouse.bench.trial;

import io.tillhouse.bench.measure.Result;
import io.tillhouse.bench.measure.Target;
import java.util.List;

/** One scene, and the figures that it gives. */
public interface Trial {
  List<Target> targets();

  List<Result> run();
}

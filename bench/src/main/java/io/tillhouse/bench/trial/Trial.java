package io.tillhouse.bench.trial;

import java.util.List;
import io.tillhouse.bench.measure.Result;
import io.tillhouse.bench.measure.Target;
/** One scene, and the figures that it gives. */
public interface Trial {
  List<Target> targets();

  List<Result> run();
}

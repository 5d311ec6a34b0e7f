package io.tillhouse.it.release;

import io.tillhouse.it.harness.OnlyOnH2;
import io.tillhouse.it.harness.Standalone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** What a seller brings from an earlier release must work in this version. */
@Standalone
@ParameterizedClass(name = "{0}")
@MethodSource("io.tillhouse.it.release.Release#all")
class UpgradeIT {
  @Parameter Release release;

  @Test
  @OnlyOnH2
  void aDataFolderOpensWholeAndItsWorkFinishes() throws Exception {
    try (ReleasedData data = new ReleasedData(release)) {
      data.server.start();

      data.assertOpensWhole();
      data.assertItsWorkFinishes();
    }
  }

  /** This is all one test, because every server start takes many seconds. */
  @Test
  void aBackupOpensWholeItsWorkFinishesAndAnExtensionStillWorks() throws Exception {
    try (ReleasedData data = new ReleasedData(release)) {
      data.restore();
      data.server.from(ReleasedExtension.builtIn(data.server.folder())).start();

      data.assertOpensWhole();
      data.assertItsWorkFinishes();
      ReleasedExtension.assertWorksOn(data.server);
    }
  }
}

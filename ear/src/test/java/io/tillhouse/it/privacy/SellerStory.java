package io.tillhouse.it.privacy;

import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.App;
import io.tillhouse.it.app.WarmUp;
import io.tillhouse.it.harness.Deployed;
import io.tillhouse.it.harness.DeployedServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A test with a {@link Seller} of its own. The test fails if its log contains a failure. */
@Deployed
abstract class SellerStory {
  final DeployedServer server = DeployedServer.get();
  Seller seller;
  App app;
  private int logStart;

  @BeforeEach
  void openForBusiness() {
    WarmUp.once();
    logStart = server.log().length();
    seller = new Seller("standard", "axra", "surge");
    app = seller.app;
  }

  @AfterEach
  void closeForGood() {
    seller.close();
    assertThat(server.log().substring(logStart))
        .doesNotContain(" ERROR ", "failed and will be tried again");
  }
}

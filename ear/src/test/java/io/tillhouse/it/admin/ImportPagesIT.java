package io.tillhouse.it.admin;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.FilePayload;
import io.tillhouse.it.app.App;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;

/** Importing from the console. */
class ImportPagesIT extends ConsoleStory {
  @Test
  void anAdminTriesAFileSettlesItsPricesAndImportsIt() {
    // Larger than any other form may be.
    String notes = ("x".repeat(500_000) + "\n").repeat(8);
    byte[] file =
        ("メモ,商品ID,商品名,価格,通貨\n,mug,湯のみ,1.200,JPY\n" + notes)
            .getBytes(Charset.forName("windows-31j"));
    ConsoleUser user = admin().follow("Imports");

    upload(user.choose("What it holds", "customers"), file);
    user.sees("main").containsText("The file has no header");
    upload(user.choose("What it holds", "products"), file);
    awaitEnd(user);
    user.sees("h1").hasText("Dry run of products");
    user.sees("#errors").containsText("price is ambiguous: 1.200");
    user.sees("#reading").containsText("windows-31j");
    user.screenshot("import");

    user.follow("start it again").choose("What it holds", "products");
    user.page.getByText("Options").click();
    user.choose("Decimal mark", "Comma: 1.234,50").page.getByLabel("Dry run: only").uncheck();
    upload(user, file);
    awaitEnd(user);

    assertThat(app.get("/products/mug").body()).contains("湯のみ", "\"amount\":1200");
    user.open("audit-log");
    user.sees("main").containsText("Started an import of products");
  }

  @Test
  void anAdminReadsTheCatalogAndOthersOnlyLook() {
    String variation = square.addCatalogItem("Coffee", 350);
    ConsoleUser user = admin().follow("Imports");

    user.field("Dry run").uncheck();
    awaitEnd(user.press("Read the catalog"));

    assertThat(app.get("/products/" + variation).number("amount")).isEqualTo(350);
    ConsoleUser viewer = signedIn(hire(app, "viewer")).follow("Imports");
    viewer.sees("main").containsText("Square catalog");
    assertThat(viewer.button("Upload").count()).isZero();
    assertThat(viewer.forge("imports", "readCatalog", viewer.formToken())).isEqualTo(403);
    assertThat(user.forge("imports", "readCatalog", "wrong")).isEqualTo(403);
    assertThat(user.forge("imports", "upload", user.formToken(), "upload:kind", "products"))
        .isEqualTo(422);
    ConsoleUser stranger = signedIn(hire(App.newTenant(server, "test"), "admin"));
    assertThat(stranger.open("import?id=" + app.only("/imports").id())).isEqualTo(404);
  }

  private static void upload(ConsoleUser user, byte[] file) {
    user.field("File").setInputFiles(new FilePayload("商品.csv", "application/vnd.ms-excel", file));
    user.press("Upload");
  }

  /** The page reloads itself. */
  private static void awaitEnd(ConsoleUser user) {
    user.page.locator("#job").getByText("Completed").waitFor();
  }
}

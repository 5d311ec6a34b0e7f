package io.tillhouse.payments.provider.paystack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.provider.CollectionRequest;
import io.tillhouse.payments.provider.Instructions;
import io.tillhouse.payments.provider.Rail;
import io.tillhouse.payments.provider.WebhookBody;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Steps of a charge that are less tidy than the sandbox's. */
class PaystackInstructionsTest {
  private static final String PHONE = "0551234987";

  @Test
  void aStepWithoutItsDetailsInstructsNobody() {
    assertThat(read("{'status':'pending_bank_transfer','account_number':'1'}")).isNull();
    assertThat(read("{'status':'open_url'}")).isNull();
  }

  @Test
  void aPromptIsPutOnOneLine() {
    assertThat(read("{'status':'pay_offline','display_text':'Dial *170#\\r\\nand approve\\n'}"))
        .isEqualTo(Instructions.momoPrompt(PHONE, "Dial *170# and approve", false));
  }

  @Test
  void aCodeIsAskedForEvenWithoutAPrompt() {
    assertThat(read("{'status':'send_otp'}"))
        .isEqualTo(Instructions.momoPrompt(PHONE, "Enter the code sent to your phone", true));
  }

  private static @Nullable Instructions read(String step) {
    return PaystackCollections.instructions(
        new CollectionRequest(
            "pay_1",
            new Money(100, "GHS"),
            Rail.MOMO,
            "a@example.com",
            PHONE,
            "mtn",
            Instant.EPOCH),
        WebhookBody.of(step.replace('\'', '"').getBytes(UTF_8)));
  }
}

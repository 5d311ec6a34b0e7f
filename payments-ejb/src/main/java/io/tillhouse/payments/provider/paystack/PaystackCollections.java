package io.tillhouse.payments.provider.paystack;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.provider.CollectionCalls;
import io.tillhouse.payments.provider.CollectionCalls.Progress;
import io.tillhouse.payments.provider.CollectionRequest;
import io.tillhouse.payments.provider.Corridor;
import io.tillhouse.payments.provider.Instructions;
import io.tillhouse.payments.provider.ProviderRefusal;
import io.tillhouse.payments.provider.Rail;
import io.tillhouse.payments.provider.WebhookBody;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Bank transfers, mobile money and EFT, through Paystack's {@code /charge}. */
record PaystackCollections(PaystackApi api) implements CollectionCalls {
  /** A phone's prompt lapses after this, whatever we ask. */
  private static final Duration PROMPT = Duration.ofMinutes(3);

  private static final Duration TRANSFER = Duration.ofMinutes(30);
  private static final String EFT_PROVIDER = "ozow";

  static final List<Corridor> CORRIDORS =
      List.of(
          new Corridor("NG", "NGN", Rail.BANK, List.of(), null, TRANSFER),
          new Corridor("KE", "KES", Rail.MOMO, List.of("mpesa", "atl"), "mpesa", PROMPT),
          new Corridor("GH", "GHS", Rail.MOMO, List.of("mtn", "atl", "vod"), null, PROMPT),
          new Corridor("ZA", "ZAR", Rail.EFT, List.of(), null, TRANSFER));

  @Override
  public Progress open(CollectionRequest request) {
    ObjectNode body =
        PaystackTransactions.terms(request.email(), request.amount(), referenceOf(request));
    switch (request.rail()) {
      case BANK ->
          body.putObject("bank_transfer")
              .put(
                  "account_expires_at", request.payBy().truncatedTo(ChronoUnit.SECONDS).toString());
      case MOMO ->
          body.putObject("mobile_money")
              .put("phone", request.phone())
              .put("provider", request.network());
      case EFT -> body.putObject("eft").put("provider", EFT_PROVIDER);
    }
    try {
      return progress(request, api.post("/charge", body));
    } catch (ProviderRefusal refusal) {
      return check(request).orElseThrow(() -> refusal);
    }
  }

  @Override
  public Optional<Progress> check(CollectionRequest request) {
    return api.find("/charge", referenceOf(request)).map(step -> progress(request, step));
  }

  @Override
  public Progress submitOtp(CollectionRequest request, String otp) {
    return progress(
        request,
        api.post(
            "/charge/submit_otp",
            Json.MAPPER.createObjectNode().put("reference", referenceOf(request)).put("otp", otp)));
  }

  /** Any step that is not for the buyer says too little, so the transaction itself is read. */
  private Progress progress(CollectionRequest request, JsonNode step) {
    Instructions next = instructions(request, new WebhookBody(step));
    if (next != null) {
      return new Progress(next, null);
    }
    PaystackTransaction transaction =
        new PaystackTransactions(api)
            .verify(referenceOf(request))
            .orElseThrow(() -> PaystackApi.incomplete("a charge"));
    return new Progress(null, transaction.fact().orElse(null));
  }

  private static @Nullable Instructions instructions(CollectionRequest request, WebhookBody step) {
    String phone = requireNonNullElse(request.phone(), "");
    return switch (step.id("/status").orElse("")) {
      case "pending_bank_transfer" ->
          Instructions.bankTransfer(
              required(step, "/bank/name"),
              required(step, "/account_number"),
              required(step, "/account_name"),
              referenceOf(request));
      case "pay_offline" -> Instructions.momoPrompt(phone, required(step, "/display_text"), false);
      case "send_otp" -> Instructions.momoPrompt(phone, required(step, "/display_text"), true);
      case "open_url" -> Instructions.hostedPage(required(step, "/url"), EFT_PROVIDER);
      default -> null;
    };
  }

  private static String required(WebhookBody step, String pointer) {
    return step.text(pointer).orElseThrow(() -> PaystackApi.incomplete("how to pay"));
  }

  private static String referenceOf(CollectionRequest request) {
    return References.of(request.paymentId());
  }
}

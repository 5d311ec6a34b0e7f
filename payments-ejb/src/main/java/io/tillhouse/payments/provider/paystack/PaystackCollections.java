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
import io.tillhouse.payments.provider.OutcomeUnknown;
import io.tillhouse.payments.provider.ProviderRefusal;
import io.tillhouse.payments.provider.Rail;
import io.tillhouse.payments.provider.WebhookBody;
import io.tillhouse.payments.work.Postponed;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Bank transfers, mobile money and EFT, through Paystack's {@code /charge}. */
record PaystackCollections(PaystackApi api) implements CollectionCalls {
  /** A mobile money prompt expires after this time, whatever deadline we ask for. */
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
      return check(request).orElseThrow(() -> withGenericObjection(refusal));
    }
  }

  /**
   * For a reference that it has never seen, {@code /charge} answers that the reference is invalid.
   * Only the transaction's own route can tell that from any other refusal.
   */
  @Override
  public Optional<Progress> check(CollectionRequest request) {
    Instructions next = null;
    boolean shown = false;
    try {
      Optional<JsonNode> step = api.find("/charge", referenceOf(request));
      shown = step.isPresent();
      next = step.map(found -> instructions(request, new WebhookBody(found))).orElse(null);
    } catch (ProviderRefusal refusal) {
      if (refusal.endsAllAccess()) {
        throw refusal;
      }
    }
    Optional<PaystackTransaction> transaction = verify(request);
    if (next != null && transaction.map(found -> found.status().isIdle()).orElse(true)) {
      return Optional.of(new Progress(withBuyerFee(request, next, () -> transaction), null));
    }
    if (shown && transaction.isEmpty()) {
      throw PaystackApi.incomplete("a charge");
    }
    return transaction
        .filter(found -> !found.isUnpaidAndNotFor(request.amount(), request.email()))
        .map(PaystackCollections::progressOf);
  }

  @Override
  public Progress submitOtp(CollectionRequest request, String otp) {
    return progress(
        request,
        api.post(
            "/charge/submit_otp",
            Json.MAPPER.createObjectNode().put("reference", referenceOf(request)).put("otp", otp)));
  }

  /**
   * A step with no instructions for the buyer says too little about the payment, so this reads the
   * transaction itself.
   */
  private Progress progress(CollectionRequest request, JsonNode step) {
    Instructions next = instructions(request, new WebhookBody(step));
    if (next != null) {
      try {
        return new Progress(withBuyerFee(request, next, () -> verify(request)), null);
      } catch (Postponed unread) {
        // Paystack may never repeat the instructions, so they are kept. The next poll adds any fee.
        return new Progress(next, null);
      }
    }
    try {
      return progressOf(verify(request).orElseThrow(() -> PaystackApi.incomplete("a charge")));
    } catch (ProviderRefusal refusal) {
      if (refusal.objection() != ProviderRefusal.Objection.CREDENTIALS) {
        throw refusal;
      }
      // Paystack has taken the step, so it must not be sent again with a newer key.
      throw new OutcomeUnknown(refusal.reason());
    }
  }

  /**
   * Paystack turns back a transfer that lacks a fee that the buyer has to pay, and only the
   * transaction shows that fee. A phone or a page shows the buyer the total by itself.
   */
  private static Instructions withBuyerFee(
      CollectionRequest request,
      Instructions instructions,
      Supplier<Optional<PaystackTransaction>> transaction) {
    if (instructions.kind() != Instructions.Kind.BANK_TRANSFER) {
      return instructions;
    }
    return transaction
        .get()
        .flatMap(PaystackTransaction::amounts)
        .map(amounts -> amounts.total().amount())
        .filter(total -> total > request.amount().amount())
        .map(instructions::withAmount)
        .orElse(instructions);
  }

  private Optional<PaystackTransaction> verify(CollectionRequest request) {
    return new PaystackTransactions(api).verify(referenceOf(request));
  }

  private static Progress progressOf(PaystackTransaction transaction) {
    return new Progress(null, transaction.factUnlessUnpaid().orElse(null));
  }

  /**
   * Returns null if the step has no instructions. That includes a step that is named without its
   * details, as can happen in the reply to a poll.
   */
  static @Nullable Instructions instructions(CollectionRequest request, WebhookBody step) {
    String phone = requireNonNullElse(request.phone(), "");
    return switch (step.id("/status").orElse("")) {
      case "pending_bank_transfer" -> account(step, referenceOf(request));
      case "pay_offline" ->
          Instructions.momoPrompt(phone, prompt(step, "Follow the request on your phone"), false);
      case "send_otp" ->
          Instructions.momoPrompt(phone, prompt(step, "Enter the code sent to your phone"), true);
      case "open_url" ->
          step.text("/url").map(url -> Instructions.hostedPage(url, EFT_PROVIDER)).orElse(null);
      default -> null;
    };
  }

  private static @Nullable Instructions account(WebhookBody step, String reference) {
    List<String> parts =
        Stream.of("/bank/name", "/account_number", "/account_name")
            .flatMap(pointer -> PaystackFields.text(step.root().at(pointer)).stream())
            .toList();
    return parts.size() < 3
        ? null
        : Instructions.bankTransfer(parts.get(0), parts.get(1), parts.get(2), reference);
  }

  /** A network's own text can run over several lines. */
  private static String prompt(WebhookBody step, String otherwise) {
    return PaystackFields.text(step.root().path("display_text")).orElse(otherwise);
  }

  private static ProviderRefusal withGenericObjection(ProviderRefusal refusal) {
    return switch (refusal.objection()) {
      case SOURCE, NOT_FOUND ->
          new ProviderRefusal(ProviderRefusal.Objection.OTHER, refusal.reason());
      default -> refusal;
    };
  }

  private static String referenceOf(CollectionRequest request) {
    return PaystackReferences.of(request.paymentId());
  }
}

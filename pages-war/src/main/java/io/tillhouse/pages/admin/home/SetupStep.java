package io.tillhouse.pages.admin.home;

import io.tillhouse.payments.admin.checkup.SetupProgress;
import java.util.List;

/** A step in a new tenant's set-up checklist, and the page on which to do it. */
public record SetupStep(String text, String page, boolean done) {
  static List<SetupStep> listOf(SetupProgress progress) {
    return List.of(
        new SetupStep("Connect a payment provider", "providers", progress.hasProvider()),
        new SetupStep("Make an API key for your app", "keys", progress.hasApiKey()),
        new SetupStep(
            "Add an endpoint, so that your app hears of sales",
            "endpoints",
            progress.hasEndpoint()),
        new SetupStep("Take a first payment", "payments", progress.hasPayment()),
        new SetupStep(
            "Receive a webhook from your provider", "inbox", progress.hasReceivedWebhook()));
  }
}

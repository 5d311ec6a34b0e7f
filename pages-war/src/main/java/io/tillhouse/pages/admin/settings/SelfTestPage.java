package io.tillhouse.pages.admin.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tillhouse.pages.admin.common.ActionResult;
import io.tillhouse.pages.admin.common.ConsoleActions;
import io.tillhouse.pages.admin.common.ConsoleSession;
import io.tillhouse.pages.admin.common.Display;
import io.tillhouse.pages.admin.common.PageParameters;
import io.tillhouse.payments.admin.selftest.CheckResult;
import io.tillhouse.payments.admin.selftest.NewSelfTest;
import io.tillhouse.payments.admin.selftest.SelfTestService;
import io.tillhouse.payments.admin.selftest.SelfTestView;
import io.tillhouse.payments.admin.selftest.SelfTests;
import io.tillhouse.payments.provider.account.ProviderRegistry;
import io.tillhouse.payments.store.PageRequest;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Starts a self-test, and shows the progress and results of one, by default the latest. */
@Named
@RequestScoped
public class SelfTestPage {
  private static final int RECENT = 10;

  @Inject ConsoleSession session;
  @Inject PageParameters parameters;
  @Inject ConsoleActions actions;
  @Inject SelfTestService service;
  @Inject SelfTests selfTests;
  @Inject ProviderRegistry providers;

  private List<SelfTestView> recent;
  private List<Choice> choices;
  private @Nullable SelfTestView run;

  /** A provider that can be tested. */
  public record Choice(String type, String name) {}

  /** Results under one heading. */
  public record Group(String heading, boolean open, List<CheckResult> checks) {}

  @PostConstruct
  void load() {
    recent = selfTests.list(session.tenantId(), PageRequest.newest(RECENT)).data();
    choices =
        service.testable(session.tenantId()).stream()
            .map(provider -> new Choice(provider.type(), provider.name()))
            .toList();
    run =
        parameters.id().isEmpty()
            ? recent.stream().findFirst().orElse(null)
            : selfTests.view(session.tenantId(), parameters.id());
  }

  public String getTitle() {
    return "Self-test";
  }

  public @Nullable SelfTestView getRun() {
    return run;
  }

  public boolean isRunning() {
    return run != null && run.status() == SelfTestView.Status.RUNNING;
  }

  public List<Choice> getChoices() {
    return choices;
  }

  public List<SelfTestView> getOthers() {
    return recent.stream().filter(each -> run == null || !each.id().equals(run.id())).toList();
  }

  /** Failures come first. */
  public List<Group> getGroups() {
    return Stream.of(
            group("Failed", CheckResult.Status.FAILED),
            group("Skipped", CheckResult.Status.SKIPPED),
            group("As expected", CheckResult.Status.OK))
        .filter(group -> !group.checks().isEmpty())
        .toList();
  }

  public String subject(SelfTestView of) {
    return of.providers().stream()
        .map(type -> providers.get(type).name())
        .collect(Collectors.joining(" and "));
  }

  public String getReportUrl() {
    String report = run == null || run.report() == null ? "" : run.report();
    return "data:text/plain;charset=utf-8;base64,"
        + Base64.getEncoder().encodeToString(report.getBytes(UTF_8));
  }

  public void start() {
    NewSelfTest request = new NewSelfTest(session.tenantId().value(), parameters.target(), null);
    actions.commit(
        () -> {
          String id = service.start(request).id();
          return ActionResult.done("Asked for a self-test", id)
              .thenGoTo(Display.address("self-test", id));
        });
  }

  private Group group(String heading, CheckResult.Status status) {
    List<CheckResult> all = run == null ? List.of() : run.checks();
    return new Group(
        heading,
        status != CheckResult.Status.OK,
        all.stream().filter(check -> check.status() == status).toList());
  }
}

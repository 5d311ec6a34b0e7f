package io.tillhouse.pages.admin.catalog;

import io.tillhouse.catalog.imports.ImportJobs;
import io.tillhouse.catalog.imports.ImportKind;
import io.tillhouse.catalog.imports.ImportView;
import io.tillhouse.pages.admin.common.ConsoleSession;
import io.tillhouse.pages.admin.common.PageParameters;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Locale;

/** One import's progress, counts and errors. */
@Named
@RequestScoped
public class ImportPage {
  @Inject ConsoleSession session;
  @Inject PageParameters parameters;
  @Inject ImportJobs imports;

  private ImportView job;

  static String subjectOf(ImportKind kind) {
    return kind == ImportKind.SQUARE_CATALOG ? "Square's catalog" : kind.apiName();
  }

  @PostConstruct
  void load() {
    job = imports.view(session.tenantId(), parameters.id());
  }

  public String getTitle() {
    return (job.dryRun() ? "Dry run of " : "Import of ") + subjectOf(ImportKind.named(job.kind()));
  }

  public ImportView getJob() {
    return job;
  }

  public boolean isRunning() {
    return job.status() == ImportView.Status.RUNNING;
  }

  public String count(int number) {
    return String.format(Locale.US, "%,d", number);
  }
}

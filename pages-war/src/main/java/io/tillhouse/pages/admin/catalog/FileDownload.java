package io.tillhouse.pages.admin.catalog;

import io.tillhouse.pages.FileResponses;
import io.tillhouse.pages.admin.common.ConsoleSession;
import io.tillhouse.pages.admin.common.PageParameters;
import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** Gives staff any file of their tenant. */
@WebServlet("/admin/file")
public class FileDownload extends HttpServlet {
  private static final long serialVersionUID = 1L;

  @Inject transient ConsoleSession session;
  @Inject transient PageParameters parameters;
  @Inject transient FileResponses files;

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    files.send(session.tenantId(), parameters.id(), request, response, false);
  }
}

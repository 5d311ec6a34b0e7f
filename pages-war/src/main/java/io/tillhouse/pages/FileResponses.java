package io.tillhouse.pages;

import io.tillhouse.catalog.file.FileHeaders;
import io.tillhouse.catalog.file.FileService;
import io.tillhouse.catalog.file.FileView;
import io.tillhouse.http.Downloads;
import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** Answers a request with one of a tenant's files. The caller decides who may have it. */
@ApplicationScoped
public class FileResponses {
  @Inject FileService files;

  /**
   * Sends the file, or 404 if the tenant has no such file. The caller must write nothing more.
   *
   * @param isPublic whether anyone may have it. A file never changes, so caches may then keep an
   *     image for a year.
   */
  public void send(
      TenantId tenant,
      String fileId,
      HttpServletRequest request,
      HttpServletResponse response,
      boolean isPublic)
      throws IOException {
    FileView file = Ids.isOfType("file", fileId) ? files.find(tenant, fileId).orElse(null) : null;
    if (file == null) {
      response.sendError(HttpServletResponse.SC_NOT_FOUND);
      return;
    }
    response.setCharacterEncoding((String) null);
    FileHeaders.of(file).forEach(response::setHeader);
    response.setHeader(
        "Cache-Control",
        isPublic && file.isImage() ? "public, max-age=31536000, immutable" : "no-store");
    if (!request.getMethod().equals("HEAD")) {
      Downloads.send(files.content(tenant, file), response.getOutputStream());
    }
  }
}

package io.tillhouse.catalog.file;

import com.google.common.collect.Iterators;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.PageRequest;
import io.tillhouse.payments.store.TenantId;
import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ContextService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Stores files, and reads them back a chunk at a time. */
@ApplicationScoped
public class FileService {
  public static final int MAX_MEBIBYTES = 25;
  private static final int MAX_NAME_LENGTH = 255;

  @Inject StoredFiles files;
  @Inject FileChunks chunks;
  @Inject BusinessClock clock;
  @Resource ContextService contexts;

  /** A refusal names the field {@code name} or {@code file}. */
  @Transactional
  public FileView store(TenantId tenant, @Nullable String name, byte[] content) {
    if (name == null
        || name.isBlank()
        || name.length() > MAX_NAME_LENGTH
        || name.chars().anyMatch(Character::isISOControl)) {
      throw Errors.INVALID_FIELD.at(
          "name", "name must be a file name of 1 to 255 characters, with no control character");
    }
    if (content.length == 0) {
      throw Errors.INVALID_FIELD.at("file", "file must not be empty");
    }
    if (content.length > MAX_MEBIBYTES << 20) {
      throw Errors.BODY_TOO_LARGE.at("file", "file must be at most " + MAX_MEBIBYTES + " MiB");
    }
    StoredFile file = files.add(new StoredFile(tenant, name.strip(), content, clock.now()));
    chunks.store(file, content);
    return file.view();
  }

  public FileView get(TenantId tenant, String id) {
    return files.get(tenant, id).view();
  }

  public Optional<FileView> find(TenantId tenant, String id) {
    return files.find(tenant, id).map(StoredFile::view);
  }

  /** In the order of the ids, leaving out any that has been deleted. */
  public List<FileView> getAll(TenantId tenant, List<String> ids) {
    return ids.stream().flatMap(id -> find(tenant, id).stream()).toList();
  }

  public Page<FileView> list(TenantId tenant, PageRequest pageRequest) {
    return files.list(tenant, pageRequest).map(StoredFile::view);
  }

  /**
   * Refuses an id that is not one of the tenant's files. The file stays locked until the caller's
   * transaction ends, so nobody deletes it before the caller's use of it can be seen.
   */
  @Transactional
  public FileView require(TenantId tenant, String field, String id) {
    return files
        .lockIfKnown(tenant, id)
        .orElseThrow(() -> Errors.INVALID_FIELD.at(field, field + " names no file"))
        .view();
  }

  /** Like {@link #require}, but also refuses a file that is not an image. */
  @Transactional
  public void requireImage(TenantId tenant, String field, String id) {
    if (!require(tenant, field, id).isImage()) {
      throw Errors.INVALID_FIELD.at(field, field + " must be a PNG, JPEG, GIF or WebP image");
    }
  }

  /**
   * Deletes the file if the test, which runs under the file's lock, finds it unused.
   *
   * @return whether it was deleted
   */
  @Transactional
  public boolean deleteIf(TenantId tenant, String id, BooleanSupplier isUnused) {
    StoredFile file = files.lock(tenant, id);
    if (!isUnused.getAsBoolean()) {
      return false;
    }
    chunks.deleteOf(file);
    files.remove(file);
    return true;
  }

  /**
   * The file's bytes. Each step reads one chunk with a query of its own, and any thread may take
   * it. A step throws if the file has been deleted meanwhile.
   */
  public Iterator<byte[]> content(TenantId tenant, FileView file) {
    Function<Integer, byte[]> read =
        contexts.contextualFunction(
            number -> chunks.get(tenant, FileChunk.idOf(file.id(), number)).content());
    int count = (int) Math.ceil((double) file.size() / FileChunk.BYTES);
    return Iterators.transform(IntStream.range(0, count).iterator(), read::apply);
  }
}

package io.tillhouse.catalog.file;

import io.tillhouse.catalog.store.CatalogRepository;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Arrays;

/** The stored chunks. */
@ApplicationScoped
class FileChunks extends CatalogRepository<FileChunk> {
  FileChunks() {
    super(FileChunk.class, "file");
  }

  /** Each chunk is let go once it is written, so that a large file is not in memory twice. */
  @Transactional(Transactional.TxType.MANDATORY)
  void store(StoredFile file, byte[] content) {
    for (int from = 0; from < content.length; from += FileChunk.BYTES) {
      byte[] piece =
          Arrays.copyOfRange(content, from, Math.min(content.length, from + FileChunk.BYTES));
      entityManager().detach(add(new FileChunk(file, from / FileChunk.BYTES, piece)));
    }
  }

  @Transactional(Transactional.TxType.MANDATORY)
  void deleteOf(StoredFile file) {
    entityManager()
        .createQuery("delete from FileChunk r where r.fileId = :file")
        .setParameter("file", file.id())
        .executeUpdate();
  }
}

/** A tenant's images and attachments, which are kept in the database in chunks. */
@NullMarked
package io.tillhouse.catalog.file;

import org.jspecify.annotations.NullMarked;

/** Three small extensions of Faces that the console depends on. */
@NullMarked
package io.tillhouse.pages.admin.faces;

import org.jspecify.annotations.NullMarked;

package io.tillhouse.it;

import static io.tillhouse.it.ArchitectureTest.APPLICATION;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * A type is package-private unless another package, the container or a released Java name needs it.
 */
class PublicTypesTest {
  @Test
  void aTypeInAnEjbModuleIsPublicOnlyIfSomethingOutsideItsPackageNeedsIt() throws IOException {
    List<String> offered =
        Files.readAllLines(Path.of("src/test/resources/releases/e98da16/java.txt"));
    assertThat(
            APPLICATION.stream()
                .filter(type -> type.getName().matches("io\\.tillhouse\\.(payments|catalog)\\..*"))
                .filter(type -> type.isTopLevelClass() && isPublic(type))
                .filter(
                    type ->
                        !type.isAnnotatedWith("jakarta.ejb.Stateless")
                            && !type.isAnnotatedWith("jakarta.ejb.Singleton"))
                .filter(type -> !offered.contains(type.getName().replace("io.tillhouse.", "")))
                .filter(type -> !isUsedOutsideItsPackage(type) && !hasPublicConstant(type))
                .map(JavaClass::getName))
        .isEmpty();
  }

  /**
   * A public method's result counts too, since a caller or a page gets that type without naming it.
   */
  private static boolean isUsedOutsideItsPackage(JavaClass type) {
    return APPLICATION.stream()
        .filter(part -> part.equals(type) || part.getName().startsWith(type.getName() + "$"))
        .anyMatch(
            part ->
                part.getDirectDependenciesToSelf().stream()
                        .anyMatch(
                            use ->
                                !use.getOriginClass()
                                    .getPackageName()
                                    .equals(type.getPackageName()))
                    || part.getMethodsWithReturnTypeOfSelf().stream()
                        .anyMatch(
                            method ->
                                isPublic(method)
                                    && isPublic(method.getOwner())
                                    && !method.getOwner().getName().startsWith(type.getName() + "$")
                                    && !method.getOwner().equals(type)));
  }

  /** The compiler copies a constant to where it is used, so its users cannot be seen. */
  private static boolean hasPublicConstant(JavaClass type) {
    return type.getFields().stream()
        .anyMatch(field -> isPublic(field) && field.getRawType().isEquivalentTo(String.class));
  }

  private static boolean isPublic(HasModifiers member) {
    return member.getModifiers().contains(JavaModifier.PUBLIC);
  }
}

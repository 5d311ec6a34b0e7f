package io.tillhouse.it;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The boundaries that docs/architecture.md describes. */
class ArchitectureTest {
  private static final JavaClasses APPLICATION =
      new ClassFileImporter()
          .importPaths(
              Stream.of("payments-ejb", "catalog-ejb", "webhooks-war", "pages-war")
                  .map(module -> Path.of("..", module, "target", "classes"))
                  .toList());

  private static final String ENTITY = "jakarta.persistence.Entity";

  @Test
  void importsRunOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("api")
        .definedBy("io.tillhouse.api..")
        .layer("pages")
        .definedBy("io.tillhouse.pages..")
        .layer("catalog")
        .definedBy("io.tillhouse.catalog..")
        .layer("payments")
        .definedBy("io.tillhouse.payments..")
        .whereLayer("api")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("pages")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("catalog")
        .mayOnlyBeAccessedByLayers("api", "pages")
        .check(APPLICATION);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("io.tillhouse.(**)").should().beFreeOfCycles().check(APPLICATION);
  }

  @Test
  void squaresSdkStaysInItsPackage() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..provider.square")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.squareup.square..")
        .check(APPLICATION);
  }

  @Test
  void noEntityRefersToAnotherModulesEntity() {
    DescribedPredicate<JavaClass> paymentsEntity =
        DescribedPredicate.describe(
            "entities of payments",
            type ->
                type.isAnnotatedWith(ENTITY) && type.getName().startsWith("io.tillhouse.payments"));
    noClasses()
        .that()
        .areAnnotatedWith(ENTITY)
        .and()
        .resideInAPackage("io.tillhouse.catalog..")
        .should()
        .dependOnClassesThat(paymentsEntity)
        .check(APPLICATION);
  }

  @Test
  void everyRowHasATenant() {
    classes()
        .that()
        .areAnnotatedWith(ENTITY)
        .and()
        .haveNameNotMatching(".*\\.(Tenant|Installation|UsedKey|RefusedWebhook)")
        .and()
        // Operators, and so their sessions and their deeds, are of the whole server.
        .resideOutsideOfPackage("..payments.staff")
        .should()
        .beAssignableTo("io.tillhouse.payments.store.TenantRow")
        .check(APPLICATION);
  }

  @Test
  void theWarsLeaveTheDatabaseToTheEjbModules() {
    noClasses()
        .that()
        .resideInAnyPackage("io.tillhouse.api..", "io.tillhouse.pages..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("jakarta.persistence..")
        .check(APPLICATION);
  }

  @Test
  void timeIsInjected() {
    noClasses()
        .that()
        .doNotHaveSimpleName("BusinessClock")
        .should()
        .callMethodWhere(
            DescribedPredicate.describe(
                "reads the system clock",
                call ->
                    call.getTargetOwner().getPackageName().matches("java\\.(time|lang)")
                        && call.getName()
                            .matches("now|currentTimeMillis|systemUTC|systemDefaultZone")))
        .check(APPLICATION);
  }
}

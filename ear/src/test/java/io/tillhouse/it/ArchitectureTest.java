package io.tillhouse.it;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The boundaries that docs/architecture.md describes. */
class ArchitectureTest {
  private static final List<String> MODULES =
      List.of("payments-ejb", "catalog-ejb", "webhooks-war", "pages-war");

  private static final JavaClasses APPLICATION =
      new ClassFileImporter()
          .importPaths(
              MODULES.stream().map(module -> Path.of("..", module, "target", "classes")).toList());

  private static final String ENTITY = "jakarta.persistence.Entity";
  private static final String PROVIDERS = "io.tillhouse.payments.provider.";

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

  /** The {@code SQUARE_*} settings make the first tenant's account, and are the one exception. */
  @Test
  void nothingOutsideAProvidersPackageUsesItsClasses() {
    assertThat(providerTypes()).isNotEmpty();
    for (String type : providerTypes()) {
      noClasses()
          .that()
          .resideOutsideOfPackage(PROVIDERS + type)
          .and()
          .doNotHaveSimpleName("FirstTenant")
          .should()
          .dependOnClassesThat()
          .resideInAPackage(PROVIDERS + type)
          .check(APPLICATION);
    }
  }

  /** Outgoing formats bear the names of the services that they imitate, and are not providers. */
  @Test
  void nothingOutsideAProvidersPackageComparesItsName() throws IOException {
    List<String> literals =
        providerTypes().stream()
            .flatMap(type -> Stream.of('"' + type + '"', "'" + type + "'"))
            .toList();
    for (String module : MODULES) {
      try (Stream<Path> files = Files.walk(Path.of("..", module, "src", "main"))) {
        for (Path file :
            files.filter(path -> path.toString().matches(".*\\.(java|xhtml)")).toList()) {
          if (!file.toString()
              .matches(".*payments.(provider.[a-z]+|outbound.webhook.format).\\w+\\.java")) {
            assertThat(literals).as(file.toString()).noneMatch(Files.readString(file)::contains);
          }
        }
      }
    }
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
        .resideOutsideOfPackage("..payments.admin.staff")
        .should()
        .beAssignableTo("io.tillhouse.payments.store.TenantEntity")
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

  private static List<String> providerTypes() {
    return APPLICATION.stream()
        .map(JavaClass::getPackageName)
        .filter(name -> name.startsWith(PROVIDERS))
        .map(name -> name.substring(PROVIDERS.length()))
        .filter(name -> !name.equals("account"))
        .distinct()
        .toList();
  }
}

package nl.looptijd.server;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import nl.looptijd.contract.connection.Ean;
import nl.looptijd.contract.event.StoredAs;
import nl.looptijd.vault.person.Address;
import nl.looptijd.vault.person.Iban;
import nl.looptijd.vault.person.Person;
import nl.looptijd.vault.person.Site;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("nl.looptijd");

  @Test
  void dataFlowsOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("domain")
        .definedBy("nl.looptijd.contract..")
        .layer("store")
        .definedBy("nl.looptijd.store..")
        .layer("tables")
        .definedBy("nl.looptijd.tables..")
        .layer("vault")
        .definedBy("nl.looptijd.vault..")
        .layer("pricing")
        .definedBy("nl.looptijd.pricing..")
        .layer("letters")
        .definedBy("nl.looptijd.letters..")
        .layer("billing")
        .definedBy("nl.looptijd.billing..")
        .layer("audit")
        .definedBy("nl.looptijd.audit..")
        .layer("server")
        .definedBy("nl.looptijd.server..")
        .whereLayer("domain")
        .mayNotAccessAnyLayer()
        .whereLayer("store")
        .mayOnlyAccessLayers("domain")
        .whereLayer("tables")
        .mayOnlyAccessLayers("domain")
        .whereLayer("vault")
        .mayOnlyAccessLayers("domain", "store")
        .whereLayer("pricing")
        .mayOnlyAccessLayers("domain", "store", "vault", "tables")
        .whereLayer("letters")
        .mayOnlyAccessLayers("domain", "store", "vault")
        .whereLayer("audit")
        .mayOnlyAccessLayers("domain", "store", "tables")
        .whereLayer("server")
        .mayNotBeAccessedByAnyLayer()
        .withOptionalLayers(true)
        .check(SOURCE);
  }

  @Test
  void theRulesArePlainJava() {
    noClasses()
        .that()
        .resideInAPackage("nl.looptijd.contract..")
        .and()
        .resideOutsideOfPackage("..aggregate..")
        .and()
        .haveNameNotMatching(".*Aggregate.*")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.axonframework..", "org.springframework..", "java.sql..")
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(Clock.class)
        .orShould()
        .callMethod(LocalDate.class, "now")
        .orShould()
        .callMethod(Instant.class, "now")
        .check(SOURCE);
  }

  @Test
  void theAuditSharesOnlyEventsTermsAndValuesWithTheRules() {
    noClasses()
        .that()
        .resideInAPackage("nl.looptijd.audit..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "nl\\.looptijd\\.contract\\.(?!event|terms|money|fees|identity|connection|refusal|calendar\\.Days).*")
        .allowEmptyShould(true)
        .check(SOURCE);
  }

  @Test
  void noEventCanHoldPersonalData() {
    noClasses()
        .that()
        .areAnnotatedWith(StoredAs.class)
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Ean.class, Person.class, Address.class, Iban.class, Site.class)
        .check(SOURCE);
  }
}

package marytts.compatibility;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.Assert.assertEquals;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.Test;

/** Holds the layers that docs/architecture.md draws. */
public class LayersTest {
  private static final DescribedPredicate<JavaClass> LANGUAGES =
      resideInAPackage("marytts.language..")
          .and(not(resideInAPackage("marytts.language.common..")));

  @Test
  public void noPackagesDependOnEachOther() {
    slices().matching("marytts.(**)").should().beFreeOfCycles().check(Product.CLASSES);
  }

  @Test
  public void theRunTimeNeverDependsOnTheBuilderAndNothingOnALanguage() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("commands")
        .definedBy("marytts.cli..")
        .layer("builder")
        .definedBy("marytts.voicebuilder..")
        .layer("psola")
        .definedBy("marytts.psola..")
        .layer("hsmm")
        .definedBy("marytts.hsmm..")
        .layer("languages")
        .definedBy(LANGUAGES)
        .layer("common")
        .definedBy("marytts.language.common..")
        .whereLayer("commands")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("builder")
        .mayOnlyBeAccessedByLayers("commands")
        .whereLayer("psola")
        .mayOnlyBeAccessedByLayers("builder", "commands")
        .whereLayer("hsmm")
        .mayOnlyBeAccessedByLayers("psola", "builder", "commands")
        .whereLayer("languages")
        .mayNotBeAccessedByAnyLayer()
        .check(Product.CLASSES);
  }

  @Test
  public void noLanguageDependsOnAnother() {
    slices()
        .matching("marytts.language.(*)..")
        .should()
        .notDependOnEachOther()
        .ignoreDependency(LANGUAGES, resideInAPackage("marytts.language.common.."))
        .check(Product.CLASSES);
  }

  @Test
  public void linguisticsAndSignalProcessingKnowNoMaryXml() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..host..", "..voiceimport..", "marytts.cli..")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("org.w3c.dom..", "marytts.datatypes..", "marytts.modules.."))
        .check(Product.CLASSES);
  }

  @Test
  public void whatIsPromisedShowsNoInternalType() {
    Set<String> leaks = new TreeSet<>();
    for (JavaClass type : Product.CLASSES) {
      if (isVisible(type) && !isInternal(type)) {
        signatures(type).stream()
            .flatMap(shown -> shown.getAllInvolvedRawTypes().stream())
            .filter(LayersTest::isInternal)
            .forEach(shown -> leaks.add(type.getName() + " shows " + shown.getName()));
      }
    }
    assertEquals("", String.join("\n", leaks));
  }

  private static List<JavaType> signatures(JavaClass type) {
    List<JavaType> shown = new ArrayList<>(type.getInterfaces());
    type.getSuperclass().ifPresent(shown::add);
    type.getFields().stream().filter(LayersTest::isOpen).forEach(f -> shown.add(f.getType()));
    for (JavaCodeUnit unit : type.getCodeUnits()) {
      if (isOpen(unit)) {
        shown.add(unit.getReturnType());
        shown.addAll(unit.getParameterTypes());
        shown.addAll(unit.getExceptionTypes());
      }
    }
    return shown;
  }

  private static boolean isVisible(JavaClass type) {
    return isOpen(type) && type.getEnclosingClass().map(LayersTest::isVisible).orElse(true);
  }

  private static boolean isOpen(HasModifiers part) {
    return part.getModifiers().contains(JavaModifier.PUBLIC)
        || part.getModifiers().contains(JavaModifier.PROTECTED);
  }

  private static boolean isInternal(JavaClass type) {
    return (type.getPackageName() + ".").matches("marytts\\..*\\.internal\\..*");
  }
}

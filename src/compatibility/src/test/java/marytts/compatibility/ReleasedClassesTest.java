package marytts.compatibility;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChange;
import japicmp.model.JApiHasAccessModifier;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javassist.ClassPool;
import javassist.CtClass;
import javassist.CtNewMethod;
import javassist.Modifier;
import javassist.NotFoundException;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Code that was compiled against the release must still link, and still compile. */
public class ReleasedClassesTest {
  private static final String LANGUAGE = "marytts/language/common/Language.class";
  private static final String CATALOG = "marytts/hsmm/voice/VoiceCatalog.class";
  private static final String LIMITER = "marytts/hsmm/prosody/Limiter.class";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void noPublicClassOrMemberIsRemovedOrChanged() throws IOException {
    Map<String, byte[]> released = Product.releasedClassFiles();
    assertTrue("the baseline is whole", released.size() > 400);
    assertEquals("", String.join("\n", breaks(released, Product.classFiles())));
  }

  @Test
  public void theCheckFindsALostClassALostMethodAndANewDutyOfAnInterface() throws Exception {
    Map<String, byte[]> released = Product.releasedClassFiles();
    released.keySet().retainAll(List.of(LANGUAGE, CATALOG, LIMITER));
    ClassPool pool = new ClassPool(true);
    CtClass catalog = pool.makeClass(new ByteArrayInputStream(released.get(CATALOG)));
    catalog.removeMethod(catalog.getDeclaredMethod("named"));
    CtClass language = pool.makeClass(new ByteArrayInputStream(released.get(LANGUAGE)));
    language.addMethod(CtNewMethod.abstractMethod(CtClass.voidType, "more", null, null, language));

    assertEquals(
        List.of(
            "marytts.hsmm.prosody.Limiter: CLASS_REMOVED",
            "marytts.hsmm.voice.VoiceCatalog.named: METHOD_REMOVED",
            "marytts.language.common.Language.more: METHOD_ADDED_TO_INTERFACE"),
        breaks(released, Map.of(CATALOG, catalog.toBytecode(), LANGUAGE, language.toBytecode()))
            .stream()
            .filter(line -> !line.contains("Limiter") || line.endsWith(" CLASS_REMOVED"))
            .toList());
  }

  private List<String> breaks(Map<String, byte[]> before, Map<String, byte[]> after)
      throws IOException {
    JApiCmpArchive old = archive(before);
    JApiCmpArchive current = archive(after);
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);
    options.setNoAnnotations(true);
    options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
    options.setOldClassPath(classPathAfter(old));
    options.setNewClassPath(classPathAfter(current));
    List<String> breaks = new ArrayList<>();
    for (JApiClass type : new JarArchiveComparator(options).compare(old, current)) {
      String name = type.getFullyQualifiedName();
      if (type.getOldClass().filter(ReleasedClassesTest::isReachable).isPresent()) {
        note(name, type, breaks);
        note(name + " superclass", type.getSuperclass(), breaks);
        type.getInterfaces().forEach(each -> note(name + " interface", each, breaks));
        open(type.getConstructors()).forEach(each -> note(name + " constructor", each, breaks));
        open(type.getMethods()).forEach(each -> note(name + "." + each.getName(), each, breaks));
        open(type.getFields()).forEach(each -> note(name + "." + each.getName(), each, breaks));
      }
    }
    return breaks.stream().sorted().toList();
  }

  /**
   * japicmp also lists members that only their own package could use. A new member may be a duty.
   */
  private static <T extends JApiHasAccessModifier> Stream<T> open(List<T> members) {
    return members.stream()
        .filter(
            member ->
                member
                    .getAccessModifier()
                    .getOldModifier()
                    .map(old -> old == AccessModifier.PUBLIC || old == AccessModifier.PROTECTED)
                    .orElse(true));
  }

  /** A public class inside one that is not public was never open to users. */
  private static boolean isReachable(CtClass type) {
    try {
      CtClass outer = type.getDeclaringClass();
      return (type.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
          && (outer == null || isReachable(outer));
    } catch (NotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  private static void note(String name, JApiCompatibility part, List<String> breaks) {
    for (JApiCompatibilityChange change : part.getCompatibilityChanges()) {
      if (!change.isBinaryCompatible() || !change.isSourceCompatible()) {
        breaks.add(name + ": " + change.getType());
      }
    }
  }

  private static List<String> classPathAfter(JApiCmpArchive archive) {
    List<String> entries = new ArrayList<>(Product.classPath());
    entries.add(0, archive.getFile().orElseThrow().getPath());
    return entries;
  }

  private JApiCmpArchive archive(Map<String, byte[]> classFiles) throws IOException {
    Path jar = Files.createTempFile(folder.getRoot().toPath(), "classes", ".jar");
    try (ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)))) {
      zip.setLevel(Deflater.NO_COMPRESSION);
      for (Map.Entry<String, byte[]> file : classFiles.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue());
      }
    }
    return new JApiCmpArchive(jar.toFile(), "1");
  }
}

package marytts.language.common.internal.rules;

import static org.junit.Assert.assertEquals;

import java.util.ArrayList;
import java.util.List;
import marytts.language.common.normalise.ReadingRule;
import marytts.language.common.normalise.RuleChain;
import marytts.language.common.text.SentenceSplitter;
import org.junit.Test;

public class PictographsTest {
  private static String read(String language, String text) {
    RuleChain chain =
        new RuleChain(
            List.of(new Pictographs(language, name -> name), ReadingRule.of("\\w+", m -> m.text())),
            Character::toString);
    List<String> words = new ArrayList<>();
    new SentenceSplitter(text, word -> false)
        .forEachRemaining(
            sentence -> chain.read(sentence).forEach(reading -> words.addAll(reading.words())));
    return String.join(" ", words);
  }

  @Test
  public void namesPicturesInEachLanguage() {
    assertEquals("eu , coração vermelho , tu", read("pt", "eu ❤\uFE0F tu"));
    assertEquals("hay , lửa", read("vi", "hay🔥"));
    assertEquals("Bandera Italia", read("es", "🇮🇹"));
    assertEquals("", read("xx", "🔥"));
  }

  @Test
  public void aSequenceIsOnePictureAndARowIsShortened() {
    assertEquals("família homem mulher e menina", read("pt", "👨\u200D👩\u200D👧"));
    assertEquals("polegar para cima", read("pt", "👍🏽👍🏿 👍"));
    assertEquals("fogo , pizza , foguete", read("pt", "🔥🍕🔥🚀🎁🐶"));
    assertEquals("nota , 4 estrelas", read("pt", "nota ★★★★☆"));
  }

  @Test
  public void bulletsAndOrnamentsAreSilentUnlessAloneOrNegative() {
    assertEquals("Vendas , sobem", read("pt", "📈 Vendas ✨ sobem 👇"));
    assertEquals("Oferta , hoje !", read("pt", "🔥 Oferta 🔥 hoje ❗❗"));
    assertEquals("xis , Fumar", read("pt", "❌ Fumar"));
    assertEquals("fogo , Alto , Rua", read("pt", "🔥, Alto, 📍 Rua"));
    assertEquals("losango azul pequeno", read("pt", "🔹"));
  }
}

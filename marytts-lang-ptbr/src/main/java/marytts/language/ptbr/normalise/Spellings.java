package marytts.language.ptbr.normalise;

import java.util.regex.Pattern;
import marytts.language.ptbr.lexicon.Vocabulary;
import marytts.language.ptbr.pronunciation.Pronouncer;

/** Brings old, drawn-out and accentless spellings to the standard one. */
final class Spellings {
  private static final Pattern UNUSUAL =
      Pattern.compile("(.)\\1\\1|([aeiou])\\2$|ü|[éó]i|ôo|êe|.(?:ao|oe)s?$");

  private final Vocabulary vocabulary;
  private final Pronouncer pronouncer;

  Spellings(Vocabulary vocabulary, Pronouncer pronouncer) {
    this.vocabulary = vocabulary;
    this.pronouncer = pronouncer;
  }

  /** The standard spelling of a lower-case word. */
  String standard(String word) {
    return UNUSUAL.matcher(word).find() ? withTilde(reformed(shortened(word))) : word;
  }

  /** An infinitive keeps its stress when it loses its r to a pronoun: comprá-la. */
  static String withPronoun(String compound) {
    return compound
        .replaceFirst("(?<=..)a(?=-l[oa]s?$)", "á")
        .replaceFirst("(?<=.)e(?=-l[oa]s?$)", "ê");
  }

  /** muuuito, diaa */
  private String shortened(String word) {
    String doubled = word.replaceAll("(.)\\1{2,}", "$1$1");
    String single = word.replaceAll("(.)\\1{2,}", "$1");
    boolean keepTwo = word.matches(".*(rrr|sss).+") && vocabulary.contains(doubled);
    String shorter = keepTwo ? doubled : single;
    String once = shorter.replaceFirst("([aeiou])\\1$", "$1");
    boolean drawnOut =
        !vocabulary.contains(shorter)
            && once.length() > 2
            && pronouncer.isPortuguese(once)
            && !pronouncer.isListed(shorter);
    return drawnOut ? once : shorter;
  }

  /** The reform of 2009 dropped marks that tell the sound; they stay where it depends on them. */
  private String reformed(String word) {
    String modern =
        word.replace('ü', 'u')
            .replaceAll("éi(?=.*[aeo])", "ei")
            .replaceAll("ói(?=.*[aeo])", "oi")
            .replace("ôo", "oo")
            .replace("êe", "ee");
    return modern.equals(word) || pronouncer.pronounce(modern).equals(pronouncer.pronounce(word))
        ? modern
        : word;
  }

  /** nao, atencao, informacoes */
  private String withTilde(String word) {
    String tilde = word.replaceFirst("(?<=.)ao(s?)$", "ão$1").replaceFirst("(?<=.)oes$", "ões");
    String cedilla = tilde.replaceFirst("(?<=.)c(?=[ãõ])", "ç");
    if (pronouncer.isListed(word)) {
      return word;
    }
    return vocabulary.contains(cedilla)
        ? cedilla
        : vocabulary.contains(tilde) || word.matches(".{3,}[^bi]ao") ? tilde : word;
  }
}

package marytts.language.common.io;

import java.nio.charset.Charset;

/**
 * A single-byte code page, other than Windows-1252, in which files of some language are still
 * saved. A language module lists its own in {@code META-INF/services}, and {@link TextFiles} then
 * detects it.
 */
public interface LegacyCodePage {
  /** The code page. */
  Charset charset();

  /**
   * Whether the language could spell this, and a text in Windows-1252 would hardly give it.
   *
   * @param word letters with their combining marks, or one currency sign, as the code page decodes
   *     them; only words that Windows-1252 decodes otherwise are asked about
   */
  boolean isPlausible(String word);
}

package marytts.language.common.host;

import java.util.Iterator;
import marytts.datatypes.MaryData;
import marytts.datatypes.MaryDataType;
import org.w3c.dom.Element;

/** RAWMARYXML to TOKENS. A change of voice or language ends a sentence; other markup does not. */
public final class TokensModule extends DocumentModule {
  /** The module for a language code. */
  public TokensModule(String languageCode) {
    super("Tokens", MaryDataType.RAWMARYXML, MaryDataType.TOKENS, languageCode);
  }

  /**
   * Does the module's work on a document in place, one sentence at a time, so that the first can be
   * spoken before the rest has been split.
   */
  public static Iterator<Element> sentences(MaryData raw) {
    return new StatedDurations(raw);
  }

  @Override
  public MaryData process(MaryData input) throws Exception {
    for (Iterator<Element> sentences = sentences(input); sentences.hasNext(); ) {
      sentences.next();
    }
    Sentences.of(input.getDocument());
    return result(input, input.getDocument());
  }
}

package marytts.language.common.host;

import java.util.Locale;
import marytts.datatypes.MaryData;
import marytts.datatypes.MaryDataType;
import marytts.modules.InternalModule;
import org.w3c.dom.Document;

/** A module of the host that is registered for a language code, and so serves all its locales. */
public abstract class DocumentModule extends InternalModule {
  /** A module between two of the host's types. */
  protected DocumentModule(String name, MaryDataType from, MaryDataType to, String languageCode) {
    super(name, from, to, Locale.forLanguageTag(languageCode));
  }

  /** The module's result, which holds this document. */
  protected final MaryData result(MaryData input, Document document) {
    MaryData result = new MaryData(getOutputType(), input.getLocale());
    result.setDocument(document);
    return result;
  }
}

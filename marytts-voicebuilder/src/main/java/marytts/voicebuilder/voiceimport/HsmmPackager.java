package marytts.voicebuilder.voiceimport;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import marytts.hsmm.model.ModelReader;
import marytts.hsmm.model.VoiceModel;
import marytts.hsmm.voice.VoiceInfo;
import marytts.voicebuilder.packaging.VoiceJar;
import marytts.voicebuilder.work.Progress;

/** Packs the trained model as {@code mary/voice-NAME.jar}. */
public final class HsmmPackager extends Component {
  @Override
  void run(Database database, Progress progress) throws IOException {
    if (!Files.exists(database.modelFile())) {
      throw new IOException("there is no " + database.modelFile() + "; run HsmmTrainer first");
    }
    byte[] bytes = Files.readAllBytes(database.modelFile());
    VoiceModel model = ModelReader.read(new ByteArrayInputStream(bytes));
    VoiceInfo info = database.voice(model.language(), model.format().sampleRateHz());
    Path jar = db.getVoiceFileDir().toPath().resolve("voice-" + info.name() + ".jar");
    VoiceJar.write(jar, info, bytes);
    progress.note("Voice: " + jar);
  }
}

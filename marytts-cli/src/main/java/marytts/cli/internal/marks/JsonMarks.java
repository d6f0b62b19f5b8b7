package marytts.cli.internal.marks;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import marytts.hsmm.internal.marks.Mark;

/** Every mark, one a line, in one JSON object. */
final class JsonMarks implements MarkWriter {
  private static final int FORMAT = 1;

  private final Writer out;
  private String separator = "\n";

  JsonMarks(Writer out) throws IOException {
    this.out = out;
    out.write("{\"format\":" + FORMAT + ",\"marks\":[");
  }

  @Override
  public void write(List<Mark> marks) throws IOException {
    for (Mark mark : marks) {
      out.write(separator);
      separator = ",\n";
      write(mark, new JsonWriter(out).beginObject());
    }
  }

  private static void write(Mark mark, JsonWriter json) throws IOException {
    if (mark instanceof Mark.Sentence sentence) {
      begin("sentence", mark, json).name("text").value(sentence.text());
    } else if (mark instanceof Mark.Word word) {
      begin("word", mark, json).name("text").value(word.text());
      json.name("spoken").value(word.spoken()).name("ipa").value(word.ipa());
    } else if (mark instanceof Mark.Named named) {
      begin("mark", mark, json).name("name").value(named.name());
    } else if (mark instanceof Mark.Phone phone) {
      begin("phone", mark, json).name("phone").value(phone.phone());
      json.name("ipa").value(phone.ipa()).name("viseme").value(phone.viseme());
      json.name("f0Hz").beginArray();
      for (int hertz : phone.f0Hz()) {
        json.value(hertz);
      }
      json.endArray();
    }
    json.endObject();
  }

  private static JsonWriter begin(String type, Mark mark, JsonWriter json) throws IOException {
    Mark.Span span = mark.span();
    json.name("type").value(type);
    json.name("startMs").value(span.startMs()).name("endMs").value(span.endMs());
    return json.name("start").value(span.start()).name("end").value(span.end());
  }

  @Override
  public void finish(long durationMs) throws IOException {
    out.write("\n],\"durationMs\":" + durationMs + "}\n");
    out.flush();
  }
}

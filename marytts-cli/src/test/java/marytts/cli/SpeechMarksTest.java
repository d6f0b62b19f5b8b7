package marytts.cli;

import static marytts.cli.Marks.number;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Stream;
import marytts.language.common.Language;
import marytts.language.common.utterance.PhoneSet;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Speech marks, on the tone voices: a phone lasts 80 ms and sounds only if it is voiced. */
public class SpeechMarksTest {
  private static final Client CLIENT = TestHost.CLIENT;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private final StringWriter err = new StringWriter();

  @Test
  public void whatIsReadAsAWholeIsOneSpanOfTheInput() throws IOException {
    String text = "  “Na\u0303o”,  paguei R$ 20.\r\n\r\nVocê viu?";
    Marks marks = Marks.of(text);
    List<String> words = List.of("Na\u0303o", "paguei", "R$ 20", "Você", "viu");
    assertEquals(words, marks.places("word", text));
    assertEquals(words, marks.values("word", "text"));
    assertEquals("vinte reais", marks.values("word", "spoken").get(2));
    assertEquals("ˈviw", marks.values("word", "ipa").get(4));
    assertEquals(
        List.of("“Na\u0303o”,  paguei R$ 20.", "Você viu?"), marks.places("sentence", text));
  }

  @Test
  public void aVietnameseCompoundKeepsItsSyllablesApart() throws IOException {
    String text = "Học sinh mua 25 kg gạo.";
    List<String> words = Marks.of(text, "LOCALE", "vi").places("word", text);
    assertEquals(List.of("Học", "sinh", "mua"), words.subList(0, 3));
    assertEquals(text, String.join(" ", words) + ".");
  }

  @Test
  public void placesInSsmlAreThoseOfItsSource() throws IOException {
    String ssml =
        "\uFEFF<?xml version='1.0'?>\r\n<!DOCTYPE speak [<!-- <x> --><!ENTITY e '>'>]>\r\n"
            + "<speak a='>'><!-- oi -->Voc&#xEA;\r\n deu <![CDATA[R$]]> <emphasis>5</emphasis> a"
            + " <sub alias='São Paulo'> SP </sub>,<break/>em <say-as interpret-as='date'"
            + " format='yyyymmdd'>20240131</say-as>, <phoneme alphabet='ipa' ph='vi'>a b</phoneme>?</speak>";
    Marks marks = Marks.of(ssml, "INPUT_TYPE", "SSML");
    assertEquals(
        List.of("Voc&#xEA;", "deu", "R$]]> <emphasis>5", "a", "SP", "em", "20240131", "a b"),
        marks.places("word", ssml));
    assertEquals(
        List.of("Você deu R$ 5 a SP , em 20240131, a b?"), marks.values("sentence", "text"));
    assertEquals("são paulo", marks.values("word", "spoken").get(4));
  }

  @Test
  public void aMarkLiesBetweenItsWordsAndBreaks() throws IOException {
    String ssml =
        "<speak><mark name='0'/>Vi <mark name='1'/><break time='1s'/><mark name='2'/>"
            + "<break time='2s'/><mark name='3'/>Ana<mark name='4'/>. <p><mark name='5'/></p>"
            + "<p>Vi <mark name='6'/>Ana.</p><break time='1s'/><mark name='7'/></speak>";
    Marks marks = Marks.of(ssml, "INPUT_TYPE", "SSML");
    assertEquals(List.of("0", "1", "2", "3", "4", "5", "6", "7"), marks.values("mark", "name"));
    assertEquals(
        List.of("200", "360", "1360", "3360", "3600", "4000", "4160", "5600"),
        marks.values("mark", "startMs"));
    assertEquals(5600, marks.durationMs());
    assertEquals("<mark name='2'/>", marks.places("mark", ssml).get(2));
    String alone = "<speak><mark name='m'/></speak>";
    assertEquals(List.of("m"), Marks.of(alone, "INPUT_TYPE", "SSML").values("mark", "name"));
  }

  @Test
  public void phonesChangeWhereTheSoundDoesAtAnyRate() throws IOException {
    String text = "Sapato, foca. ... Saco fofo!";
    String ssml =
        "<speak><prosody rate='1.7'>Sapato,</prosody> foca. <break time='3s'/>"
            + "<prosody duration='2s'>Saco fofo!</prosody></speak>";
    PhoneSet phones = Language.forLocale("pt").phoneSet();
    for (String input : List.of(text, ssml)) {
      for (String scale : List.of("1", "0.37", "2.6")) {
        String[] settings = {
          "INPUT_TYPE",
          input.equals(text) ? "TEXT" : "SSML",
          "VOICE",
          "tone-pt-22k",
          "effect_Rate_selected",
          "on",
          "effect_Rate_parameters",
          "durScale:" + scale
        };
        Sound sound = CLIENT.sound(input, settings);
        Marks marks = Marks.of(input, settings);
        assertWhole(marks, sound);
        for (JsonObject phone : marks.ofType("phone")) {
          Sound part =
              sound.between(
                  (number(phone, "startMs") + 2) / 1000.0, (number(phone, "endMs") - 2) / 1000.0);
          assertEquals(
              phone.toString(), phones.isVoiced(phone.get("phone").getAsString()), part.peak() > 0);
        }
      }
    }
  }

  /** The marks are in order, and the phones cover the audio without a gap. */
  private static void assertWhole(Marks marks, Sound sound) {
    assertEquals(1000 * sound.seconds(), marks.durationMs(), 0.51);
    int nowMs = 0;
    for (JsonObject phone : marks.ofType("phone")) {
      assertEquals(phone.toString(), nowMs, number(phone, "startMs"));
      nowMs = number(phone, "endMs");
    }
    assertEquals(marks.durationMs(), nowMs);
    List<Integer> starts = marks.all().stream().map(mark -> number(mark, "startMs")).toList();
    assertEquals(starts.stream().sorted().toList(), starts);
  }

  @Test
  public void visemesFollowTheFeaturesOfEachPhoneSet() throws IOException {
    assertEquals(
        List.of(
            "sil", "PP", "aa", "FF", "ih", "CH", "oh", "RR", "E", "SS", "ou", "nn", "aa", "DD",
            "aa", "kk", "aa", "sil"),
        Marks.of(
                "<speak><phoneme alphabet='ipa' ph='bafiʃoɾesulataka'/></speak>",
                "INPUT_TYPE",
                "SSML")
            .values("phone", "viseme"));
    assertEquals(
        List.of("sil", "kk", "oh", "PP", "nn", "aa", "ih", "sil"),
        Marks.of("công lai", "LOCALE", "vi").values("phone", "viseme"));
  }

  @Test
  public void jumbledTextHasTheSameMarksAsTextAndInsideSsml() throws IOException {
    String[] pieces =
        "Hôm nay học sinh Việt Nam R$ 5,50 14h30 TP.HCM 25 kg 3/4 % ( ) , . ? - “ ” a@b.com XXI 😀 não sim,claro CPF iPhone ... 2º"
            .split(" ");
    Random random = new Random(3);
    for (int i = 0; i < Integer.getInteger("sentences", 60); i++) {
      StringBuilder jumble = new StringBuilder("vi ");
      for (int n = random.nextInt(i % 20 == 0 ? 120 : 14); n >= 0; n--) {
        jumble
            .append(pieces[random.nextInt(pieces.length)])
            .append(random.nextInt(5) > 0 ? " " : "");
      }
      String text = jumble.toString();
      String ssml = "<speak>" + text + "</speak>";
      String locale = i % 2 == 0 ? "pt" : "vi";
      Marks plain = Marks.of(text, "LOCALE", locale);
      Marks marked = Marks.of(ssml, "LOCALE", locale, "INPUT_TYPE", "SSML");
      assertEquals(text, plain.values("phone", "endMs"), marked.values("phone", "endMs"));
      for (Marks marks : List.of(plain, marked)) {
        int end = 0;
        for (JsonObject word : marks.ofType("word")) {
          assertTrue(
              text, number(word, "start") >= end && number(word, "end") > number(word, "start"));
          end = number(word, "end");
          String written = word.get("text").getAsString();
          if (written.matches(locale.equals("vi") ? "sinh|học|nay" : "não")) {
            assertEquals(text, written, word.get("spoken").getAsString());
          }
        }
      }
    }
  }

  @Test
  public void captionsShowTheTextAsWritten() throws IOException {
    assertEquals(
        "1\n00:00:00,200 --> 00:00:00,600\nVi Ana.\n\n2\n00:00:01,000 --> 00:00:01,160\n“Vi!”\n\n",
        Marks.ask("Vi Ana. “Vi!”", "FORMAT", "srt").ok().text());
    Client.Answer vtt =
        Marks.ask("<speak>Vi<break/>A &amp; B</speak>", "INPUT_TYPE", "SSML", "FORMAT", "vtt").ok();
    assertEquals("text/vtt; charset=UTF-8", vtt.contentType());
    assertTrue(
        vtt.text(), vtt.text().matches("WEBVTT\n\n1\n00:00:00.200 --> \\S+\nVi A &amp; B\n\n"));
  }

  @Test
  public void aLongSentenceIsCutIntoCuesThatFit() throws IOException {
    String text = "A menina viu a lua (bem cheia) sobre o mar de Santos, ".repeat(7) + "e dormiu.";
    StringJoiner shown = new StringJoiner(" ");
    for (String cue : Marks.ask(text, "FORMAT", "srt").ok().text().split("\n\n")) {
      List<String> lines = cue.lines().skip(2).toList();
      assertTrue(cue, lines.size() <= 2 && lines.stream().allMatch(line -> line.length() <= 42));
      lines.forEach(shown::add);
    }
    assertEquals(text, shown.toString());
  }

  @Test
  public void whatCannotBeMarkedIsRefusedWithItsCause() throws IOException {
    String[][] requests = {
      {"FORMAT is json", "oi", "FORMAT", "pdf"},
      {"bad XML", "<speak>oi", "INPUT_TYPE", "SSML"},
      {"&e;", "<!DOCTYPE speak [<!ENTITY e 'oi'>]><speak>&e;</speak>", "INPUT_TYPE", "SSML"},
      {"not WORDS", MarkupTest.maryXml("<t>oi</t>"), "INPUT_TYPE", "WORDS"},
      {"this plugin's voices", "Hello.", "LOCALE", "en_US"},
      {
        "this plugin's voices",
        "<speak>Oi. <s xml:lang='en-US'>Hi.</s></speak>",
        "INPUT_TYPE",
        "SSML"
      }
    };
    for (String[] request : requests) {
      Client.Answer answer = Marks.ask(request[1], request[2], request[3]);
      assertEquals(answer.text(), 400, answer.status());
      assertTrue(answer.text(), answer.text().contains(request[0]));
    }
  }

  private int say(Path marks, String... args) {
    Stream<String> first = Stream.of("say", "--marks", marks.toString(), "-o", wav().toString());
    String[] all = Stream.concat(first, Stream.of(args)).toArray(String[]::new);
    return Main.run(all, new PrintWriter(new StringWriter()), new PrintWriter(err));
  }

  private Path wav() {
    return folder.getRoot().toPath().resolve("out.wav");
  }

  @Test
  public void theCommandWritesWhatTheRouteGives() throws IOException {
    String jar = TestHost.JARS.get(0).toString();
    String text = "Custa R$ 20. Você vem?";
    String ssml = "<speak>Custa <mark name='m'/>R$ 20.</speak>";
    for (String format : List.of("json", "srt", "VTT")) {
      Path file = folder.getRoot().toPath().resolve("marks." + format);
      assertEquals(0, say(file, "--voice-jar", jar, text));
      assertEquals(Marks.ask(text, "FORMAT", format).text(), Files.readString(file));
      assertEquals(0, say(file, "--voice-jar", jar, "--ssml", ssml));
      assertEquals(
          Marks.ask(ssml, "FORMAT", format, "INPUT_TYPE", "SSML").text(), Files.readString(file));
    }
    assertNotEquals(0, say(Path.of("marks.txt"), text));
    assertTrue(err.toString(), err.toString().contains(".json, .srt or .vtt"));
  }

  @Test
  public void bothEnginesAreQuietBetweenTheMarkedSentences() throws IOException {
    String psola =
        "../src/compatibility/src/test/resources/marytts/compatibility/release-psola.jar";
    Path file = folder.getRoot().toPath().resolve("marks.json");
    for (List<String> voice :
        List.of(List.of("--voice", "ptbr-m001-hsmm"), List.of("--voice-jar", psola))) {
      assertEquals(
          0, say(file, voice.get(0), voice.get(1), "--rate", "1.4", "A mala. A lua. Ana."));
      Sound sound = Sound.of(Files.readAllBytes(wav()));
      Marks marks = Marks.parse(Files.readString(file));
      assertWhole(marks, sound);
      List<JsonObject> sentences = marks.ofType("sentence");
      for (int i = 1; i < sentences.size(); i++) {
        double start = number(sentences.get(i), "startMs") / 1000.0;
        double before = number(sentences.get(i - 1), "endMs") / 1000.0;
        assertTrue(
            voice + " at " + start,
            sound.between(start, start + 0.1).peak()
                > 5 * sound.between(before + 0.04, start - 0.04).peak());
      }
    }
  }
}

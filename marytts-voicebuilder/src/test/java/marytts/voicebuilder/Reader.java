package marytts.voicebuilder;

import java.io.IOException;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import marytts.voicebuilder.internal.audio.Sound;

/** Sentences as the Portuguese voice reads them, to make corpora with known faults from. */
public final class Reader {
  public static final int RATE_HZ = Shipped.voice("pt_BR").sampleRateHz();
  public static final List<String> TEXTS =
      """
      O padeiro abriu a loja antes de o sol nascer sobre a praça vazia.
      Minha vizinha cultiva tomates e cebolas no fundo do quintal.
      As crianças correram para a escola quando a chuva começou a cair.
      Ninguém sabia explicar o sumiço das chaves do velho armazém.
      O navio chegou ao porto com 3 dias de atraso, carregado de café.
      Depois do almoço, o professor corrigiu todas as provas da turma.
      A ponte de madeira balança muito nas tardes de vento forte.
      Compramos farinha, ovos e açúcar para fazer o bolo da festa.
      O médico pediu que ela caminhasse meia hora todas as manhãs.
      Um gato cinzento dormia tranquilo em cima do muro da igreja.
      Os pescadores voltaram cedo porque o mar estava muito agitado.
      Meu irmão guardou as fotografias numa caixa de sapatos amarela.
      A biblioteca da cidade fica fechada durante o mês de janeiro.
      Choveu tanto na serra que a estrada ficou coberta de lama.
      O cozinheiro provou a sopa e juntou mais uma pitada de sal.
      Nossa viagem ao litoral foi adiada para a semana seguinte.
      A orquestra ensaiou a mesma música até o fim da noite.
      Ele consertou a bicicleta usando apenas um pedaço de arame.
      As flores do jardim atraem abelhas e borboletas no verão.
      O jornal de domingo trouxe uma longa entrevista com a prefeita.
      Faltam poucos minutos para a partida do último ônibus.
      A menina desenhou um cavalo azul na parede do quarto.
      Os vizinhos se reuniram para discutir o preço da reforma.
      Quem chega primeiro acende o fogo e prepara a mesa do jantar.
      """
          .lines()
          .toList();

  private static final Map<String, float[]> SPEECH = new ConcurrentHashMap<>();

  private Reader() {}

  /** One sentence, with a quarter of a second of silence at each end. */
  public static float[] say(int sentence) {
    float[] silence = new float[RATE_HZ / 4];
    return SPEECH.computeIfAbsent(
        TEXTS.get(sentence), text -> join(List.of(silence, Shipped.say("pt_BR", text), silence)));
  }

  public static float[] join(List<float[]> parts) {
    FloatBuffer joined = FloatBuffer.allocate(parts.stream().mapToInt(part -> part.length).sum());
    parts.forEach(joined::put);
    return joined.array();
  }

  public static Path write(Path file, float[] samples) throws IOException {
    return Files.write(file, new Sound(new float[][] {samples}, RATE_HZ).toWav());
  }
}

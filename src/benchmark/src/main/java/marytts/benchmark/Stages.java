package marytts.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import marytts.hsmm.generation.Timeline;
import marytts.hsmm.internal.detail.Balance;
import marytts.hsmm.model.VoiceModel;
import marytts.hsmm.synthesis.HsmmUtterance;
import marytts.hsmm.vocoder.Parameters;
import marytts.hsmm.vocoder.Vocoder;
import marytts.language.common.FrontEnd;
import marytts.language.common.Language;
import marytts.language.common.utterance.Utterance;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** The time that each stage of synthesis takes for the whole workload. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 8, time = 1)
@Fork(1)
public class Stages {
  @Param({"pt_BR", "vi", "es"})
  String locale;

  private Workload work;
  private FrontEnd frontEnd;
  private Vocoder vocoder;
  private final List<HsmmUtterance> prepared = new ArrayList<>();
  private final List<Parameters> generated = new ArrayList<>();

  /** Runs each stage once, so that the next has its input. */
  @Setup
  public void setUp() throws IOException {
    work = Workload.of(Language.forLocale(locale));
    VoiceModel model = work.engine().model();
    frontEnd = new FrontEnd(model.language());
    vocoder = new Vocoder(model.format(), model.excitation(), Balance.levelling(model));
    work.utterances().forEach(utterance -> prepared.add(work.engine().prepare(utterance)));
    prepared.forEach(utterance -> generated.add(generate(utterance)));
  }

  /** Text to utterances. */
  @Benchmark
  public void frontEnd(Blackhole sink) {
    work.sentences().forEach(sentence -> sink.consume(frontEnd.analyse(sentence)));
  }

  /** Utterances to contexts and durations. */
  @Benchmark
  public void labels(Blackhole sink) {
    for (Utterance utterance : work.utterances()) {
      sink.consume(work.engine().prepare(utterance).predictFrames(1));
    }
  }

  /** Contexts to tracks of parameters. */
  @Benchmark
  public void generation(Blackhole sink) {
    prepared.forEach(utterance -> sink.consume(generate(utterance)));
  }

  /** Parameters to samples. */
  @Benchmark
  public void vocoder(Blackhole sink) {
    generated.forEach(parameters -> sink.consume(vocoder.render(parameters, 0).readAll()));
  }

  private static Parameters generate(HsmmUtterance utterance) {
    Timeline timeline = utterance.timeline(utterance.predictFrames(1));
    return utterance.parameters(timeline, utterance.f0Hz(timeline));
  }
}

package marytts.voicebuilder.training;

/** Temporary. */
public final class X {
  private X() {}

  public static double d(String name, double value) {
    return Double.parseDouble(System.getProperty(name, "" + value));
  }
}

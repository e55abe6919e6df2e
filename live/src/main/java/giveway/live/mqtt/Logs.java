package giveway.live.mqtt;

import io.netty.util.internal.logging.InternalLoggerFactory;
import io.netty.util.internal.logging.JdkLoggerFactory;
import io.reactivex.plugins.RxJavaPlugins;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Keeps the libraries from printing stack traces. Each failure also reaches a listener of ours. */
final class Logs {
  /** Java forgets the level of a logger that nobody holds. */
  private static final Logger NETTY = Logger.getLogger("io.netty");

  private static final Logger CLIENT = Logger.getLogger("com.hivemq");

  private Logs() {}

  static void silence() {
    NETTY.setLevel(Level.OFF);
    CLIENT.setLevel(Level.OFF);
    InternalLoggerFactory.setDefaultFactory(JdkLoggerFactory.INSTANCE);
    RxJavaPlugins.setErrorHandler(afterTheEnd -> {});
  }
}

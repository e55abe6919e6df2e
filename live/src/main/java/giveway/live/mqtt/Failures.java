package giveway.live.mqtt;

import com.hivemq.client.mqtt.mqtt3.exceptions.Mqtt3ConnAckException;
import java.net.ConnectException;
import java.net.UnknownHostException;
import java.security.cert.CertPathBuilderException;
import java.security.cert.CertPathValidatorException;
import java.security.cert.CertificateException;
import java.security.cert.CertificateExpiredException;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;

/** Says why a connection failed, in words of its own: a library's text might hold anything. */
final class Failures {
  private Failures() {}

  static String reason(Throwable failure, Broker broker) {
    List<Throwable> causes =
        Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(20).toList();
    Predicate<Class<?>> has = type -> causes.stream().anyMatch(type::isInstance);
    for (Throwable cause : causes) {
      if (cause instanceof Mqtt3ConnAckException refusal) {
        return refused(refusal, broker);
      }
    }
    if (has.test(CertPathBuilderException.class)) {
      return "its certificate is not trusted. Name the one that signed it with --ca-file";
    } else if (has.test(CertPathValidatorException.class)
        || has.test(CertificateExpiredException.class)) {
      return "its certificate has expired, or is not signed by a trusted one";
    } else if (has.test(CertificateException.class)) {
      return "its certificate is for another host than " + broker.address().host();
    } else if (has.test(SSLException.class)) {
      return "TLS failed. If it speaks none, write mqtt://";
    } else if (has.test(UnknownHostException.class)) {
      return "there is no such host";
    } else if (has.test(ConnectException.class)) {
      return "nothing answers there";
    }
    return "it has closed the connection, or does not answer. See whether it takes "
        + (broker.address().secure() ? "mqtt://" : "mqtts://");
  }

  private static String refused(Mqtt3ConnAckException refusal, Broker broker) {
    return switch (refusal.getMqttMessage().getReturnCode()) {
      case BAD_USER_NAME_OR_PASSWORD, NOT_AUTHORIZED ->
          broker.credentials().isPresent()
              ? "it refuses the credentials"
              : "it wants credentials. Set %s and %s, or use --credentials"
                  .formatted(Credentials.USER, Credentials.PASSWORD);
      default -> "it refuses the connection (" + refusal.getMqttMessage().getReturnCode() + ")";
    };
  }
}

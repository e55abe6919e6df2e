package giveway.live.mqtt;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.util.Optional;
import javax.net.ssl.TrustManagerFactory;

/**
 * All that a client needs to connect.
 *
 * @param trusted the certificates that the broker's must lead to; empty for those that Java has
 */
public record Broker(
    BrokerAddress address,
    Optional<Credentials> credentials,
    Optional<TrustManagerFactory> trusted) {
  /** One that lets anybody in. */
  public static Broker at(BrokerAddress address) {
    return new Broker(address, Optional.empty(), Optional.empty());
  }

  /** Trusts the certificates in a file, in PEM or DER, and no others. */
  public static TrustManagerFactory trusting(Path file) throws IOException {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      KeyStore keys = KeyStore.getInstance(KeyStore.getDefaultType());
      keys.load(null, null);
      for (Certificate each : CertificateFactory.getInstance("X.509").generateCertificates(in)) {
        keys.setCertificateEntry("trusted-" + keys.size(), each);
      }
      if (keys.size() > 0) {
        TrustManagerFactory factory =
            TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        factory.init(keys);
        return factory;
      }
    } catch (GeneralSecurityException e) {
      throw new BrokerException(file + " holds something else than certificates.");
    }
    throw new BrokerException(file + " holds no certificate.");
  }
}

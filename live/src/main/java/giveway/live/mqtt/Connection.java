package giveway.live.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.hivemq.client.mqtt.datatypes.MqttQos;
import com.hivemq.client.mqtt.lifecycle.MqttClientDisconnectedContext;
import com.hivemq.client.mqtt.mqtt3.Mqtt3AsyncClient;
import com.hivemq.client.mqtt.mqtt3.Mqtt3Client;
import com.hivemq.client.mqtt.mqtt3.Mqtt3ClientBuilder;
import com.hivemq.client.mqtt.mqtt3.exceptions.Mqtt3SubAckException;
import com.hivemq.client.mqtt.mqtt3.message.publish.Mqtt3Publish;
import com.hivemq.client.mqtt.mqtt3.message.subscribe.Mqtt3Subscribe;
import com.hivemq.client.mqtt.mqtt3.message.subscribe.Mqtt3Subscription;
import giveway.Text;
import giveway.live.vda.Message;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** A client of MQTT 3.1.1 that connects and subscribes again whenever it has lost its broker. */
public final class Connection implements AutoCloseable {
  /** Its methods are called on the client's threads, and must be quick. */
  public interface Listener {
    void received(Message message);

    /** Hears of a message that is over the limit, and was not read. */
    default void oversized(String topic, int bytes) {}

    /** Hears that it is connected and subscribed, for the first time or again. */
    default void connected() {}

    default void lost() {}

    /** Hears why an attempt to connect again has failed. */
    default void failed(String reason) {}
  }

  /** No longer payload is read. A state with a base of a hundred nodes has a fiftieth of it. */
  public static final int LARGEST_PAYLOAD = 1 << 20;

  private static final int KEEP_ALIVE_SECONDS = 5;
  private static final long PATIENCE_SECONDS = 10;
  private static final long RETRY_MILLIS = 500;

  private final Broker broker;
  private final List<String> topics;
  private final Listener listener;
  private final Mqtt3AsyncClient client;
  private final CompletableFuture<Boolean> first = new CompletableFuture<>();

  /** Whether the broker has ever let it in. */
  private volatile boolean admitted;

  private volatile boolean ready;
  private volatile boolean closed;

  private Connection(
      Broker broker, List<String> topics, Optional<Message> will, Listener listener) {
    this.broker = broker;
    this.topics = topics;
    this.listener = listener;
    Mqtt3ClientBuilder builder =
        Mqtt3Client.builder()
            // Every broker must take an id of 23 letters and digits.
            .identifier("giveway" + Long.toHexString(UUID.randomUUID().getLeastSignificantBits()))
            .serverHost(broker.address().host())
            .serverPort(broker.address().port())
            .addConnectedListener(context -> subscribe())
            .addDisconnectedListener(this::disconnected);
    if (broker.address().secure()) {
      // With no verifier of its own, the client holds the certificate to the host's name.
      builder =
          builder.sslConfig().trustManagerFactory(broker.trusted().orElse(null)).applySslConfig();
    }
    if (broker.credentials().isPresent()) {
      Credentials given = broker.credentials().get();
      builder =
          builder
              .simpleAuth()
              .username(given.user)
              .password(given.password.getBytes(UTF_8))
              .applySimpleAuth();
    }
    client = builder.willPublish(will.map(Connection::publishOf).orElse(null)).buildAsync();
  }

  /**
   * Returns once it has subscribed.
   *
   * @throws BrokerException if the first attempt fails
   */
  public static Connection open(
      Broker broker, List<String> topics, Optional<Message> will, Listener listener) {
    Logs.silence();
    Connection connection = new Connection(broker, topics, will, listener);

    var unused = connection.client.connectWith().keepAlive(KEEP_ALIVE_SECONDS).send();
    try {
      connection.first.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
      return connection;
    } catch (ExecutionException | TimeoutException e) {
      connection.close();
      throw new BrokerException(
          "cannot use the broker at " + broker.address() + ": " + connection.reason(e) + ".");
    } catch (InterruptedException e) {
      connection.close();
      Thread.currentThread().interrupt();
      throw new BrokerException("the wait for the broker was interrupted.");
    }
  }

  private String reason(Throwable failure) {
    return failure instanceof Mqtt3SubAckException
            || failure.getCause() instanceof Mqtt3SubAckException
        ? "it refuses a subscription to " + Text.list(topics, "or")
        : Failures.reason(failure, broker);
  }

  /** A session ends with its connection, and so do its subscriptions and their callback. */
  private void subscribe() {
    admitted = true;
    Mqtt3Subscribe all =
        Mqtt3Subscribe.builder()
            .addSubscriptions(
                topics.stream()
                    .map(
                        topic ->
                            Mqtt3Subscription.builder()
                                .topicFilter(topic)
                                .qos(MqttQos.AT_LEAST_ONCE)
                                .build()))
            .build();
    var unused =
        client
            .subscribe(all, this::received, Runnable::run)
            .whenComplete(
                (answer, failure) -> {
                  if (failure == null) {
                    ready = true;
                    listener.connected();
                    first.complete(true);
                  } else if (failure instanceof Mqtt3SubAckException
                      && !first.completeExceptionally(failure)) {
                    listener.failed(reason(failure));
                    CompletableFuture.delayedExecutor(RETRY_MILLIS, TimeUnit.MILLISECONDS)
                        .execute(this::subscribeIfWanting);
                  }
                });
  }

  private void subscribeIfWanting() {
    if (!ready && !closed && client.getState().isConnected()) {
      subscribe();
    }
  }

  private void disconnected(MqttClientDisconnectedContext context) {
    boolean wasReady = ready;
    ready = false;
    // Moquette may drop a client that subscribes at once, so one that was let in always tries
    // again.
    if (closed || (!admitted && first.completeExceptionally(context.getCause()))) {
      return;
    }
    if (wasReady) {
      listener.lost();
    } else if (first.isDone()) {
      listener.failed(reason(context.getCause()));
    }
    context
        .getReconnector()
        .reconnect(true)
        .resubscribeIfSessionExpired(false)
        .delay(first.isDone() ? RETRY_MILLIS : RETRY_MILLIS / 10, TimeUnit.MILLISECONDS);
  }

  private void received(Mqtt3Publish publish) {
    int bytes = publish.getPayload().map(ByteBuffer::remaining).orElse(0);
    String topic = publish.getTopic().toString();
    if (bytes > LARGEST_PAYLOAD) {
      listener.oversized(topic, bytes);
    } else {
      listener.received(
          new Message(
              topic,
              new String(publish.getPayloadAsBytes(), UTF_8),
              publish.isRetain(),
              publish.getQos() != MqttQos.AT_MOST_ONCE));
    }
  }

  private static Mqtt3Publish publishOf(Message message) {
    return Mqtt3Publish.builder()
        .topic(message.topic())
        .payload(message.payload().getBytes(UTF_8))
        .qos(message.reliable() ? MqttQos.AT_LEAST_ONCE : MqttQos.AT_MOST_ONCE)
        .retain(message.retained())
        .build();
  }

  /**
   * Sends a message, unless the broker is lost. It may wait while the broker takes nothing. The
   * result tells whether the message has left or, if it is reliable, has arrived there.
   */
  public CompletableFuture<Boolean> publish(Message message) {
    return ready
        ? CompletableFuture.completedFuture(message)
            .thenCompose(each -> client.publish(publishOf(each)))
            .handle((sent, failure) -> failure == null)
        : CompletableFuture.completedFuture(false);
  }

  /** The same, for a message that may be lost. */
  public void send(Message message) {
    var unused = publish(message);
  }

  @Override
  public void close() {
    closed = true;
    client
        .disconnect()
        .exceptionally(notConnected -> null)
        .completeOnTimeout(null, 1, TimeUnit.SECONDS)
        .join();
  }
}

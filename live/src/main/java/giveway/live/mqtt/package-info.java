/** The MQTT client and the embedded broker. It is no API. */
@NullMarked
package giveway.live.mqtt;

import org.jspecify.annotations.NullMarked;

package giveway.live.vda;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;

/** The instant actions that the server sends. */
public enum InstantAction {
  STATE_REQUEST("stateRequest"),
  START_PAUSE("startPause"),
  STOP_PAUSE("stopPause"),
  CANCEL_ORDER("cancelOrder");

  private final String type;

  InstantAction(String type) {
    this.type = type;
  }

  /** Its name in the standard. */
  public String type() {
    return type;
  }

  /** The message that asks a vehicle for it. */
  public Message to(Address vehicle, Header header) {
    JsonObject action = new JsonObject();
    action.addProperty("actionType", type);
    action.addProperty(
        "actionId", type + "-" + header.timestamp().toEpochMilli() + "-" + header.id());
    action.addProperty("blockingType", "NONE");
    JsonArray actions = new JsonArray();
    actions.add(action);
    JsonObject json = header.begin(vehicle);
    json.add("actions", actions);
    if (header.dialect() == Dialect.V2_0) {
      // The schema of 2.0 has actionName where its text has actionType, and some vehicles of 2.0
      // read the list under the name that it had in 1.1.
      action.addProperty("actionName", type);
      json.add("instantActions", actions);
    }
    return Message.plain(vehicle.topic("instantActions"), json.toString());
  }
}

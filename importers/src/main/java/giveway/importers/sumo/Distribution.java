package giveway.importers.sumo;

import giveway.importers.input.Place;
import giveway.importers.input.Xml;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** A distribution of types or routes as its file states it, with its members by name. */
record Distribution(List<Member> members, Place place) {
  /** How deeply definitions may build on one another. */
  static final int DEEPEST = 100;

  /** The most types or routes in a distribution, with those of the distributions in it. */
  static final int LARGEST = 100_000;

  record Member(String id, OptionalDouble weight) {}

  /** Begins with the members that an attribute lists. Those of child elements are added to it. */
  static Distribution listedIn(Xml xml, String... attribute) {
    List<String> ids = Xml.words(xml.optional(attribute).orElse(""));
    List<String> weights = Xml.words(xml.optional("probabilities").orElse(""));
    List<Member> members = new ArrayList<>();
    for (int i = 0; i < ids.size(); i++) {
      members.add(
          new Member(
              ids.get(i),
              i < weights.size()
                  ? OptionalDouble.of(xml.number(weights.get(i), "probability"))
                  : OptionalDouble.empty()));
    }
    return new Distribution(members, xml.place());
  }
}

package giveway.importers.opentcs;

import com.google.common.base.Ascii;
import giveway.Cancellation;
import giveway.importers.input.Place;
import giveway.importers.input.Xml;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;

/** An element of a plant model with all that is in it. It knows which parts have been read. */
final class Element {
  private static final int MOST_ELEMENTS = 1_000_000;

  private final String tag;
  private final Place place;
  private final Map<String, String> attributes = new LinkedHashMap<>(4);
  private final Set<String> readAttributes = new HashSet<>(4);
  private final List<Element> children = new ArrayList<>(0);
  private int size = 1;
  private boolean read;
  private boolean skipped;

  /** Takes in the element at which the stream stands. */
  Element(Xml xml) {
    Cancellation.check();
    tag = xml.name();
    place = xml.place();
    xml.attributes().forEach(name -> attributes.put(name, xml.get(name)));
    xml.children(
        () -> {
          Element child = new Element(xml);
          children.add(child);
          size += child.size;
          xml.require(size <= MOST_ELEMENTS, "The file has more than a million elements.");
        });
  }

  Place place() {
    return place;
  }

  /** The children with this tag. */
  List<Element> all(String childTag) {
    List<Element> found = children.stream().filter(each -> each.tag.equals(childTag)).toList();
    found.forEach(each -> each.read = true);
    return found;
  }

  /** The first child with this tag. Any other stays unread. */
  Optional<Element> first(String childTag) {
    Optional<Element> found =
        children.stream().filter(each -> each.tag.equals(childTag)).findFirst();
    found.ifPresent(each -> each.read = true);
    return found;
  }

  /** The first of these attributes that it has, unless that is blank. */
  Optional<String> optional(String... names) {
    for (String name : names) {
      String value = attributes.get(name);
      if (value != null && !value.isBlank()) {
        readAttributes.add(name);
        return Optional.of(value);
      }
    }
    return Optional.empty();
  }

  String get(String... names) {
    return optional(names).orElseThrow(() -> place.fail(subject() + " has no '" + names[0] + "'."));
  }

  String name() {
    return get("name");
  }

  OptionalDouble number(String... names) {
    return optional(names).stream().mapToDouble(text -> parse(text, names[0])).findFirst();
  }

  /** A text of this element as a number, or else a failure that says what it stands for. */
  double parse(String text, String what) {
    if (!Xml.isNumber(text) || Math.abs(Double.parseDouble(text)) > Xml.LARGEST) {
      throw place.fail(
          "%s has '%s' for its %s, which must be a number up to 100,000,000 in size."
              .formatted(subject(), Ascii.truncate(text, 60, "..."), what));
    }
    return Double.parseDouble(text);
  }

  /**
   * A speed in metres a second, to a whole mm/s as in openTCS and whatever its sign. Files say "no
   * limit" with the largest integer, so a speed may be of any size.
   */
  OptionalDouble speed(String name) {
    return optional(name).stream()
        .mapToDouble(text -> Xml.isNumber(text) ? Double.parseDouble(text) : parse(text, name))
        .map(speed -> Math.min(Math.rint(Math.abs(speed)), Xml.LARGEST) / 1000)
        .findFirst();
  }

  boolean isLocked() {
    String text = optional("locked").orElse("false").strip();
    place.require(
        text.matches("(?i)true|false|0|1"), subject() + " must have true or false for 'locked'.");
    return Xml.isTrue(text);
  }

  /** The value of the last property with this name, unless that is blank. */
  Optional<String> property(String name) {
    Optional<String> value = Optional.empty();
    for (Element child : children) {
      if (child.tag.equals("property") && name.equals(child.attributes.get("name"))) {
        child.skip();
        value = child.optional("value");
      }
    }
    return value;
  }

  OptionalDouble numericProperty(String name) {
    return property(name).stream().mapToDouble(text -> parse(text, name)).findFirst();
  }

  /**
   * A setting of the virtual vehicle, from its thousandths; nothing unless it is a whole number.
   * Only a deceleration may have a minus sign, which is dropped.
   */
  OptionalDouble loopbackSetting(String name) {
    String number = (name.endsWith("deceleration") ? "[-+]?" : "\\+?") + "\\d{1,8}";
    return property(name).filter(text -> text.strip().matches(number)).stream()
        .mapToDouble(text -> Math.abs(Double.parseDouble(text)) / 1000)
        .findFirst();
  }

  /** Has all of it count as read. */
  void skip() {
    read = true;
    skipped = true;
  }

  /** Has the attributes, children and properties with these names count as read. */
  void skip(String... names) {
    for (String name : names) {
      optional(name);
      property(name);
      all(name).forEach(Element::skip);
    }
  }

  /** Gives the name of each property, and of each other part, that was not read. */
  void forEachUnread(Consumer<String> properties, Consumer<String> others) {
    if (skipped) {
      return;
    }
    attributes.forEach(
        (name, value) -> {
          if (!readAttributes.contains(name) && !value.isBlank()) {
            others.accept(tag + " " + name);
          }
        });
    for (Element child : children) {
      if (child.read) {
        child.forEachUnread(properties, others);
      } else if (child.tag.equals("property")) {
        properties.accept(child.attributes.getOrDefault("name", "").strip());
      } else {
        others.accept(child.tag);
      }
    }
  }

  private String subject() {
    String name = attributes.getOrDefault("name", "");
    return name.isBlank()
        ? "This " + tag
        : "The " + tag + " '" + Ascii.truncate(name, 60, "...") + "'";
  }
}

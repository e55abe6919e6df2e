package giveway.importers.plant;

import giveway.Cancellation;
import giveway.importers.layout.Remark;
import giveway.importers.layout.Remarks;
import giveway.importers.layout.SourceLayout;
import giveway.importers.layout.SourceLayout.Edge;
import giveway.scenario.Layout;
import giveway.scenario.Link;
import giveway.scenario.Model;
import giveway.scenario.Waypoint;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes links of the edges: one for those that differ only in their vehicle types or direction. */
final class Links {
  private static final Remark LOOP = Remark.fault("loop", "edge%s from a node to itself: left out");
  private static final Remark TURNING_LOOP =
      Remark.note(
          "turning-loop",
          "curve%s from a node back to itself: left out, since a robot turns on the spot");
  private static final Remark TWICE =
      Remark.note(
          "repeated-edge",
          "edge%s with the line of another, for the same vehicles: the slower is kept");
  private static final Remark NO_REVERSE =
      Remark.note(
          "cannot-reverse", "edge%s to be driven backward by vehicles that cannot: left out");

  /** One way over the ground. Two links may share one only if they are for different models. */
  private record Course(Waypoint from, Waypoint to, Line line, boolean backward, int level) {}

  /** An edge, with the models of all edges that are the same but for those. */
  private record Lane(
      Course course, OptionalDouble limit, String id, Set<Model> models, Edge edge) {}

  private final List<Model> models;
  private final Remarks remarks;
  private final Map<Course, List<Lane>> lanes = new LinkedHashMap<>();

  private Links(List<Model> models, Remarks remarks) {
    this.models = models;
    this.remarks = remarks;
  }

  static Layout layoutOf(SourceLayout source, Points points, Models models) {
    Links links = new Links(models.all(), source.remarks());
    for (Edge edge : source.edges()) {
      Cancellation.check();
      Optional<Waypoint> from = points.find(edge.from(), "edge " + edge.label());
      Optional<Waypoint> to = points.find(edge.to(), "edge " + edge.label());
      if (from.isPresent() && from.equals(to)) {
        source
            .remarks()
            .add(
                edge.trajectory().isPresent() ? TURNING_LOOP : LOOP,
                edge.label() + ", at " + edge.from());
      } else if (from.isPresent() && to.isPresent()) {
        // Both directions of a ramp must be on one level, to conflict with each other.
        int level =
            edge.level().orElse(Math.min(points.levelOf(edge.from()), points.levelOf(edge.to())));
        Line line = Line.of(edge, from.get().place(), to.get().place(), source.remarks());
        links.add(
            new Course(from.get(), to.get(), line, edge.backward(), level),
            edge,
            edge.types().isEmpty() ? models.all() : edge.types().stream().map(models::of).toList());
      }
    }
    links.lanes.values().forEach(links::keepTheSlower);
    Layout.Builder layout = Layout.builder();
    points.all().forEach(layout::add);
    links.addTo(layout);
    return layout.build();
  }

  private void add(Course course, Edge edge, List<Model> allowed) {
    Set<Model> able = ableTo(course, allowed);
    if (able.isEmpty()) {
      remarks.add(NO_REVERSE, edge.label());
      return;
    }
    List<Lane> alike = lanes.computeIfAbsent(course, unused -> new ArrayList<>(1));
    alike.stream()
        .filter(lane -> lane.id.equals(edge.id()) && lane.limit.equals(edge.limit()))
        .findFirst()
        .ifPresentOrElse(
            lane -> lane.models.addAll(able),
            () -> alike.add(new Lane(course, edge.limit(), edge.id(), able, edge)));
  }

  private static Set<Model> ableTo(Course course, Collection<Model> allowed) {
    return allowed.stream()
        .filter(model -> !course.backward || model.reverse().isPresent())
        .collect(Collectors.toCollection(HashSet::new));
  }

  private void keepTheSlower(List<Lane> alike) {
    alike.sort(Comparator.comparingDouble(lane -> lane.limit.orElse(Double.MAX_VALUE)));
    Set<Model> served = new HashSet<>();
    for (Lane lane : alike) {
      if (lane.models.removeAll(served)) {
        remarks.add(TWICE, lane.edge.label());
      }
      served.addAll(lane.models);
    }
    alike.removeIf(lane -> lane.models.isEmpty());
  }

  private void addTo(Layout.Builder layout) {
    for (List<Lane> alike : lanes.values()) {
      while (!alike.isEmpty()) {
        Lane lane = alike.remove(0);
        Optional<Lane> mirror = takeMirror(lane);
        // A two-way link is driven backward from its first point only.
        boolean swap = mirror.filter(other -> other.course.backward).isPresent();
        try {
          layout.add(swap ? link(mirror.get(), Optional.of(lane)) : link(lane, mirror));
        } catch (IllegalArgumentException unfit) {
          throw lane.edge
              .source()
              .fail("The edge " + lane.edge.label() + " makes no link. " + unfit.getMessage());
        }
      }
    }
  }

  /** Removes and returns a lane that makes a two-way link with this one. */
  private Optional<Lane> takeMirror(Lane lane) {
    Course course = lane.course;
    for (boolean backward : course.backward ? List.of(false) : List.of(false, true)) {
      List<Lane> opposite =
          lanes.get(
              new Course(course.to, course.from, course.line.reversed(), backward, course.level));
      for (int i = 0; opposite != null && i < opposite.size(); i++) {
        Lane other = opposite.get(i);
        if (other.limit.equals(lane.limit)
            && other.id.isEmpty() == lane.id.isEmpty()
            && (backward
                ? other.models.equals(ableTo(other.course, lane.models))
                : lane.models.equals(ableTo(course, other.models)))) {
          return Optional.of(opposite.remove(i));
        }
      }
    }
    return Optional.empty();
  }

  private Link link(Lane lane, Optional<Lane> back) {
    Course course = lane.course;
    Link.Builder link =
        back.isPresent()
            ? Link.twoWay(course.from, course.to)
            : Link.oneWay(course.from, course.to);
    course.line.giveTo(link.level(course.level));
    if (course.backward) {
      link.backward();
    }
    lane.limit.ifPresent(link::limit);
    Set<Model> allowed = back.orElse(lane).models;
    if (allowed.size() < models.size()) {
      link.onlyFor(models.stream().filter(allowed::contains).toArray(Model[]::new));
    }
    if (!lane.id.isBlank()) {
      link.id(Stream.of(lane, back.orElse(lane)).map(Lane::id).distinct().toArray(String[]::new));
    }
    return link.build();
  }
}

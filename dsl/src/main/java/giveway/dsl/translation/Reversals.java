package giveway.dsl.translation;

import giveway.CannotReverseException;
import giveway.Text;
import giveway.check.Code;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.way.FlagSetting;
import giveway.dsl.way.LinkDef;
import giveway.dsl.way.ModelRef;
import giveway.dsl.way.PathDecl;
import giveway.dsl.way.Setting;
import giveway.geometry.Path;
import giveway.geometry.PathStep;
import giveway.scenario.Itinerary;
import giveway.scenario.Leg;
import giveway.scenario.Link;
import giveway.scenario.Model;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/**
 * Reports a model that must reverse and cannot. The error's first range is the name of the model
 * where it is put to use, and its second is the word {@code backward}.
 *
 * @param site what each point and link became
 */
record Reversals(Map<EObject, Object> site, Problems problems) {
  /** Reports the objection to a model on a path, and returns the exception to throw. */
  Problems.Abandoned fail(
      CannotReverseException objection, Range modelName, PathDecl written, Path path) {
    problems.report(
        Code.CANNOT_REVERSE,
        Stream.concat(Stream.of(modelName), firstBackward(written, path).stream()).toList(),
        String.valueOf(objection.getMessage()));
    return new Problems.Abandoned();
  }

  /** Reports each model that a backward link is for, and that cannot reverse. */
  static void checkModels(LinkDef written, Link link, Problems problems) {
    Optional<Range> backward = backwardAmong(written.getSettings());
    // A model that cannot reverse can still come back along a two-way link.
    if (backward.isEmpty() || link.isTwoWay()) {
      return;
    }
    for (ModelRef name : EcoreUtil2.getAllContentsOfType(written, ModelRef.class)) {
      for (Model model : link.models()) {
        if (model.name().equals(name.getModel().getName()) && model.reverse().isEmpty()) {
          problems.report(
              Code.CANNOT_REVERSE,
              List.of(Range.of(name), backward.get()),
              "%s cannot reverse, but this link goes backward from %s.\nGive %s a top speed backward, such as 'reverse %s m/s'."
                  .formatted(model, link.from(), model, Text.number(model.usualReverse())));
        }
      }
    }
  }

  private Optional<Range> firstBackward(PathDecl written, Path path) {
    PathDecl drawn = written;
    Path original = path;
    while (original.steps().get(0) instanceof PathStep.Rotated copy) {
      drawn = drawn.getOriginal();
      original = copy.original();
    }
    Optional<Itinerary> itinerary = Itinerary.of(original);
    if (itinerary.isEmpty()) {
      return backwardAmong(
          drawn.getSegments().stream().flatMap(each -> each.getSettings().stream()).toList());
    }
    return itinerary.get().legs().stream()
        .filter(Leg::isBackward)
        .findFirst()
        .flatMap(leg -> definitionOf(leg.link()))
        .flatMap(link -> backwardAmong(link.getSettings()));
  }

  private Optional<LinkDef> definitionOf(Link link) {
    return site.entrySet().stream()
        .filter(each -> each.getValue().equals(link))
        .map(each -> (LinkDef) each.getKey())
        .findFirst();
  }

  private static Optional<Range> backwardAmong(List<Setting> settings) {
    return settings.stream().filter(FlagSetting.class::isInstance).findFirst().map(Range::of);
  }
}

package giveway.dsl.ide;

import com.google.common.collect.Streams;
import giveway.check.Remedy;
import giveway.dsl.WayScopes;
import giveway.dsl.diagnostics.Diagnostic;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.diagnostics.SourceFile;
import giveway.dsl.translation.Translation;
import giveway.dsl.way.FleetDecl;
import giveway.dsl.way.HomeRef;
import giveway.dsl.way.LinkDef;
import giveway.dsl.way.ModelDecl;
import giveway.dsl.way.ModelsSetting;
import giveway.dsl.way.WayPackage;
import giveway.scenario.Link;
import giveway.scenario.Model;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Writes the remedy for a finding about a fleet as an edit, in whichever file it concerns. */
record RemedyFix(String textInHand, Translation translation, Diagnostic diagnostic) {
  /** Nothing if the file to change would have to name something that it does not see. */
  Optional<Fix> of(Remedy remedy) {
    if (remedy instanceof Remedy.TwoWay twoWay) {
      return Optional.of(bothWays(twoWay.link()));
    }
    if (remedy instanceof Remedy.Open open) {
      return Optional.of(open(open.link(), open.model()));
    }
    if (remedy instanceof Remedy.Reverse reverse) {
      ModelDecl written = (ModelDecl) translation.origin(reverse.model()).orElseThrow();
      return Optional.of(
          new ReverseFix(textInHand, translation).fix(diagnostic, written, reverse.model()));
    }
    return move((Remedy.MoveHome) remedy);
  }

  private Fix bothWays(Link link) {
    LinkDef written = written(link);
    int after = Range.of(written, WayPackage.Literals.LINK_DEF__FROM).end();
    ILeafNode joint =
        Streams.stream(NodeModelUtils.getNode(written).getLeafNodes())
            .filter(leaf -> !leaf.isHidden() && leaf.getOffset() >= after)
            .findFirst()
            .orElseThrow();
    return fix("Make the link " + link + " two-way", Range.of(joint), "and");
  }

  /** A layout that does not see the model cannot list it, so there the link loses its list. */
  private Fix open(Link link, Model model) {
    ModelsSetting only =
        EcoreUtil2.typeSelect(written(link).getSettings(), ModelsSetting.class).get(0);
    Range list = Range.of(only);
    if (sees(only, WayPackage.Literals.MODEL_REF__MODEL, model.name())) {
      Range end = new Range(list.end(), list.end(), list.file());
      return fix("Open the link " + link + " to " + model, end, ", " + model);
    }
    String text = list.file().map(SourceFile::text).orElse(textInHand);
    int start = list.start() - (text.charAt(list.start() - 1) == ' ' ? 1 : 0);
    return fix(
        "Open the link " + link + " to every model", new Range(start, list.end(), list.file()), "");
  }

  private Optional<Fix> move(Remedy.MoveHome move) {
    FleetDecl fleet = (FleetDecl) translation.origin(move.fleet()).orElseThrow();
    HomeRef home = fleet.getHomes().get(move.index());
    String point = move.to().name();
    String title = "Move the home of " + move.fleet().robotName(move.index()) + " to " + point;
    return sees(home, WayPackage.Literals.HOME_REF__POINT, point)
        ? Optional.of(fix(title, Range.of(home), point))
        : Optional.empty();
  }

  private LinkDef written(Link link) {
    return translation.files().stream()
        .flatMap(file -> file.getLinks().stream())
        .filter(each -> translation.meaning(each).equals(Optional.of(link)))
        .findFirst()
        .orElseThrow();
  }

  private static boolean sees(EObject place, EReference reference, String name) {
    return new WayScopes().getScope(place, reference).getSingleElement(QualifiedName.create(name))
        != null;
  }

  private Fix fix(String title, Range range, String text) {
    String where = range.file().map(file -> " in " + file.name()).orElse("");
    return new Fix(title + where, diagnostic, List.of(new Edit(range, text)));
  }
}
